<?xml version="1.0" encoding="UTF-8"?>
<workflow-metadata content-type="text/plain" xmlns="http://www.knime.org/core/node/workflow/metadata/v1.0">
    <last-modified>2026-12-25T02:44:17.559Z</last-modified>
    <description>From counts, a sample sheet and a prior to the regulators' activities. The data are simulated: TF1 to TF4 answer a treatment, and the prior lacks a fifth of the targets in data/truth.csv. To use your own data, open the reader and choose your file.</description>
</workflow-metadata>