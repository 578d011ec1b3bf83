<?xml version="1.0" encoding="UTF-8"?>
<workflow-metadata content-type="text/plain" xmlns="http://www.knime.org/core/node/workflow/metadata/v1.0">
    <last-modified>2026-12-25T00:03:14.652Z</last-modified>
    <description>One edge: A inhibits B, and C is connected to nothing. In the couplings it is the -0.8 in row B (the target) and column A (the source). Every output shows its direction and sign.</description>
</workflow-metadata>