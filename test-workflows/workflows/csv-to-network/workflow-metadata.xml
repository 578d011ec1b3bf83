<?xml version="1.0" encoding="UTF-8"?>
<workflow-metadata content-type="text/plain" xmlns="http://www.knime.org/core/node/workflow/metadata/v1.0">
    <last-modified>2026-12-25T00:03:08.970Z</last-modified>
    <description>From a CSV file of spike times to its significant edges. Set the workflow variables input and output to full paths, method to auto, mf, tap or nmf, and width to the bin width in seconds. The input has the columns unit, time and maybe trial.</description>
</workflow-metadata>