<?xml version="1.0" encoding="UTF-8"?>
<site>
  <feature id="org.kineticising.knime.feature">
    <category name="kinetic-ising"/>
  </feature>
  <category-def name="kinetic-ising" label="Kinetic Ising">
    <description>Directed, signed networks from recorded activity.</description>
  </category-def>
</site>
