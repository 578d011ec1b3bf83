<?xml version="1.0" encoding="UTF-8"?>
<workflow-metadata content-type="text/plain" xmlns="http://www.knime.org/core/node/workflow/metadata/v1.0">
    <last-modified>2026-12-25T00:02:32.361Z</last-modified>
    <description>The five nodes of Mezard and Sakellariou's method. A random network of 100 units is simulated, inferred again from its correlations, and compared with the truth. Forward predicts its mean activity.</description>
</workflow-metadata>