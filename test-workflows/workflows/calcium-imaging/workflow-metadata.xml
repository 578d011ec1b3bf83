<?xml version="1.0" encoding="UTF-8"?>
<workflow-metadata content-type="text/plain" xmlns="http://www.knime.org/core/node/workflow/metadata/v1.0">
    <last-modified>2026-12-25T01:49:21.922Z</last-modified>
    <description>From calcium traces to a report. The data are simulated: 6 bleaching cells with the 3 connections in data/truth.csv, imaged at 10 Hz for 300 s. To use your own data, open the reader and choose your file.</description>
</workflow-metadata>