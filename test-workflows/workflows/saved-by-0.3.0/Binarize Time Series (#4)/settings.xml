<?xml version="1.0" encoding="UTF-8"?>
<config xmlns="http://www.knime.org/2008/09/XMLConfig" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="http://www.knime.org/2008/09/XMLConfig http://www.knime.org/XMLConfig_2008_09.xsd" key="settings.xml">
    <entry key="node_file" type="xstring" value="settings.xml"/>
    <config key="flow_stack"/>
    <config key="internal_node_subsettings">
        <entry key="memory_policy" type="xstring" value="CacheSmallInMemory"/>
    </config>
    <config key="model">
        <entry key="rule" type="xstring" value="two-means"/>
        <entry key="threshold" type="xdouble" value="0.0"/>
        <entry key="floor" type="xdouble" value="0.0"/>
        <entry key="floor_is_present" type="xboolean" value="false"/>
        <config key="series">
            <entry key="unitsAs" type="xstring" value="auto"/>
            <entry key="trialColumn" type="xstring" value="&lt;usual&gt;"/>
            <entry key="timeColumn" type="xstring" value="&lt;usual&gt;"/>
            <config key="ignoreColumns">
                <entry key="array-size" type="xint" value="0"/>
            </config>
            <entry key="rowOrder" type="xboolean" value="false"/>
            <entry key="frameRate" type="xdouble" value="0.0"/>
            <entry key="frameRate_is_present" type="xboolean" value="false"/>
            <entry key="sampleNames" type="xstring" value=""/>
            <entry key="noSplit" type="xboolean" value="true"/>
        </config>
        <config key="sampleSheet">
            <config key="samples">
                <config key="path">
                    <entry key="location_present" type="xboolean" value="true"/>
                    <entry key="file_system_type" type="xstring" value="RELATIVE"/>
                    <entry key="path" type="xstring" value="samples.csv"/>
                    <entry key="file_system_specifier" type="xstring" value="knime.workflow.data"/>
                </config>
            </config>
            <entry key="sampleTimeColumn" type="xstring" value="when"/>
            <entry key="conditionColumn" type="xstring" value="medium"/>
            <entry key="replicateColumn" type="xstring" value="line"/>
            <entry key="sampleColumn" type="xstring" value="library"/>
        </config>
        <entry key="bitVector" type="xboolean" value="false"/>
    </config>
    <config key="nodeAnnotation">
        <entry key="text" type="xstring" value="only loaded"/>
        <entry key="contentType" type="xstring" value="text/plain"/>
        <entry key="bgcolor" type="xint" value="16777215"/>
        <entry key="x-coordinate" type="xint" value="0"/>
        <entry key="y-coordinate" type="xint" value="0"/>
        <entry key="width" type="xint" value="0"/>
        <entry key="height" type="xint" value="0"/>
        <entry key="alignment" type="xstring" value="CENTER"/>
        <entry key="borderSize" type="xint" value="0"/>
        <entry key="borderColor" type="xint" value="0"/>
        <entry key="defFontSize" type="xint" value="-1"/>
        <entry key="annotation-version" type="xint" value="20230412"/>
        <config key="styles"/>
    </config>
    <entry key="customDescription" type="xstring" isnull="true" value=""/>
    <entry key="state" type="xstring" value="IDLE"/>
    <entry key="factory" type="xstring" value="org.kineticising.knime.binarize.BinarizeNodeFactory"/>
    <entry key="node-name" type="xstring" value="Binarize Time Series"/>
    <entry key="node-bundle-name" type="xstring" value="Kinetic Ising nodes"/>
    <entry key="node-bundle-symbolic-name" type="xstring" value="org.kineticising.knime"/>
    <entry key="node-bundle-vendor" type="xstring" value="Kinetic Ising"/>
    <entry key="node-bundle-version" type="xstring" value="0.3.0.qualifier"/>
    <entry key="node-feature-name" type="xstring" isnull="true" value=""/>
    <entry key="node-feature-symbolic-name" type="xstring" isnull="true" value=""/>
    <entry key="node-feature-vendor" type="xstring" isnull="true" value=""/>
    <entry key="node-feature-version" type="xstring" value="0.0.0"/>
    <config key="factory_settings"/>
    <config key="node_creation_config">
        <config key="Series"/>
        <config key="Sample sheet"/>
        <config key="Patterns"/>
        <config key="Thresholds"/>
    </config>
    <entry key="name" type="xstring" value="Binarize Time Series"/>
    <entry key="hasContent" type="xboolean" value="false"/>
    <entry key="isInactive" type="xboolean" value="false"/>
    <config key="ports">
        <config key="port_1">
            <entry key="index" type="xint" value="1"/>
            <entry key="port_dir_location" type="xstring" isnull="true" value=""/>
        </config>
        <config key="port_2">
            <entry key="index" type="xint" value="2"/>
            <entry key="port_dir_location" type="xstring" isnull="true" value=""/>
        </config>
    </config>
    <config key="filestores">
        <entry key="file_store_location" type="xstring" isnull="true" value=""/>
        <entry key="file_store_id" type="xstring" isnull="true" value=""/>
    </config>
</config>
