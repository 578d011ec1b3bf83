<?xml version="1.0" encoding="UTF-8"?>
<workflow-metadata content-type="text/plain" xmlns="http://www.knime.org/core/node/workflow/metadata/v1.0">
    <last-modified>2026-12-24T09:35:53.624Z</last-modified>
    <description>The options that 0.2.0 added, off their defaults. Later versions must load it, so never save it again.</description>
</workflow-metadata>