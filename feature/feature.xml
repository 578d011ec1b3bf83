<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.kineticising.knime.feature" label="Kinetic Ising" version="0.3.0.qualifier" provider-name="Kinetic Ising">
  <description>
    Directed, signed networks from spike times, imaging or gene expression, by the kinetic Ising model.
  </description>
  <license url="https://www.gnu.org/licenses/gpl-3.0.txt">
    Kinetic Ising is free software under the GNU General Public License, version 3. It comes with no warranty.
  </license>
  <plugin id="org.kineticising.knime" version="0.0.0" unpack="true"/>
</feature>
