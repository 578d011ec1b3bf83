<?xml version="1.0" encoding="UTF-8"?>
<workflow-metadata content-type="text/plain" xmlns="http://www.knime.org/core/node/workflow/metadata/v1.0">
    <last-modified>2026-12-21T16:19:51.303Z</last-modified>
    <description>Every node with every option off its default. Later versions must load it, so never save it again.</description>
</workflow-metadata>