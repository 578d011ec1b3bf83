<?xml version="1.0" encoding="UTF-8"?>
<workflow-metadata content-type="text/plain" xmlns="http://www.knime.org/core/node/workflow/metadata/v1.0">
    <last-modified>2026-12-25T00:02:39.693Z</last-modified>
    <description>From a spike recording in any format, such as an Axion plate, to a network per well. Set the workflow variables input and output to full paths. The output lists every pair of each well, with its q.</description>
</workflow-metadata>