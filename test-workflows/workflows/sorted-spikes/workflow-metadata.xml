<?xml version="1.0" encoding="UTF-8"?>
<workflow-metadata content-type="text/plain" xmlns="http://www.knime.org/core/node/workflow/metadata/v1.0">
    <last-modified>2026-12-25T00:02:57.026Z</last-modified>
    <description>From sorted spikes to a report. The data are simulated: 8 neurons fire for 240 s, with shared bursts and the 5 connections in data/truth.csv. To use your own data, open the reader and choose your file.</description>
</workflow-metadata>