<?xml version="1.0" encoding="UTF-8"?>
<workflow-metadata content-type="text/plain" xmlns="http://www.knime.org/core/node/workflow/metadata/v1.0">
    <last-modified>2026-12-25T01:50:37.336Z</last-modified>
    <description>From a folder of plates and a plate map to a figure. The data are simulated: eight plates of four wells, in which a drug leaves a third of the bursts and under half of the connections.</description>
</workflow-metadata>