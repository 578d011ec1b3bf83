<?xml version="1.0" encoding="UTF-8"?>
<workflow-metadata content-type="text/plain" xmlns="http://www.knime.org/core/node/workflow/metadata/v1.0">
    <last-modified>2026-12-25T00:02:54.830Z</last-modified>
    <description>Two ways from spike times to a network. The data are simulated: 8 neurons fire at random for 240 s, faster in bursts that they all share, and the 5 connections in truth.csv raise or lower their target's rate 2 to 6 ms after each spike. Put your own file into the first reader.</description>
</workflow-metadata>