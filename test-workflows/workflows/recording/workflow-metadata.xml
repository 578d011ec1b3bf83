<?xml version="1.0" encoding="UTF-8"?>
<workflow-metadata content-type="text/plain" xmlns="http://www.knime.org/core/node/workflow/metadata/v1.0">
    <last-modified>2026-12-25T00:02:43.115Z</last-modified>
    <description>The paper's way from spike times to edges, through the correlations. Set the workflow variables input and output to full paths, method to auto, mf, tap or nmf, and width to the bin width in seconds. The input has the columns unit, time and maybe trial.</description>
</workflow-metadata>