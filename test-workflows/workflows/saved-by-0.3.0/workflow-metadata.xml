<?xml version="1.0" encoding="UTF-8"?>
<workflow-metadata content-type="text/plain" xmlns="http://www.knime.org/core/node/workflow/metadata/v1.0">
    <last-modified>2026-12-25T03:29:26.263Z</last-modified>
    <description>Every option that is new in version 0.3.0, off its default. It is for loading, and does not run.</description>
</workflow-metadata>