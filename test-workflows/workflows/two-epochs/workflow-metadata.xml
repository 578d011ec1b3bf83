<?xml version="1.0" encoding="UTF-8"?>
<workflow-metadata content-type="text/plain" xmlns="http://www.knime.org/core/node/workflow/metadata/v1.0">
    <last-modified>2026-12-24T23:47:13.741Z</last-modified>
    <description>One recording, cut into two epochs. The data are simulated: five neurons, whose connection from n1 to n2 is lost half-way.</description>
</workflow-metadata>