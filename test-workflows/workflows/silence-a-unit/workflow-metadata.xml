<?xml version="1.0" encoding="UTF-8"?>
<workflow-metadata content-type="text/plain" xmlns="http://www.knime.org/core/node/workflow/metadata/v1.0">
    <last-modified>2026-12-25T00:03:13.618Z</last-modified>
    <description>A excites B, and B inhibits C. Predict Intervention finds that silencing A quietens B and so frees C, though no edge joins A and C.</description>
</workflow-metadata>