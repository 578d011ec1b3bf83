<?xml version="1.0" encoding="UTF-8"?>
<workflow-metadata content-type="text/plain" xmlns="http://www.knime.org/core/node/workflow/metadata/v1.0">
    <last-modified>2026-12-25T00:03:12.134Z</last-modified>
    <description>From an expression time course to a report. The data are simulated: 10 genes with the 8 edges in data/truth.csv, measured hourly for a day in 6 cultures. To use your own data, open the reader and choose your file.</description>
</workflow-metadata>