<?xml version="1.0" encoding="UTF-8"?>
<workflow-metadata content-type="text/plain" xmlns="http://www.knime.org/core/node/workflow/metadata/v1.0">
    <last-modified>2026-12-25T00:02:48.298Z</last-modified>
    <description>From expression time courses to a regulatory network. The data are simulated: in 40 cultures of 25 time points, 7 genes switch on and off by the 7 edges in truth.csv and are measured with log-normal noise. An eighth is not expressed. Put your own file into the first reader.</description>
</workflow-metadata>