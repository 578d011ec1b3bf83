<?xml version="1.0" encoding="UTF-8"?>
<workflow-metadata content-type="text/plain" xmlns="http://www.knime.org/core/node/workflow/metadata/v1.0">
    <last-modified>2026-12-24T23:16:40.470Z</last-modified>
    <description>From a folder of recordings to one summary, in two ways that give the same numbers. The data are simulated: three cultures of 5 neurons, with 1, 2 and 3 connections.</description>
</workflow-metadata>