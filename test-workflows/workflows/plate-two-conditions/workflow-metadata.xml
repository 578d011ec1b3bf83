<?xml version="1.0" encoding="UTF-8"?>
<workflow-metadata content-type="text/plain" xmlns="http://www.knime.org/core/node/workflow/metadata/v1.0">
    <last-modified>2026-12-25T03:29:30.050Z</last-modified>
    <description>A multiwell plate in two conditions. The data are simulated: 3 wells of 5 neurons, recorded twice for 240 s. The drug cuts the connection from n1 to n2 in B1 and B2, and A1 is the control. To use your own data, open the reader and choose your file.</description>
</workflow-metadata>