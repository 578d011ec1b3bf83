<?xml version="1.0" encoding="UTF-8"?>
<config xmlns="http://www.knime.org/2008/09/XMLConfig" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="http://www.knime.org/2008/09/XMLConfig http://www.knime.org/XMLConfig_2008_09.xsd" key="settings.xml">
    <entry key="node_file" type="xstring" value="settings.xml"/>
    <config key="flow_stack"/>
    <config key="internal_node_subsettings">
        <entry key="memory_policy" type="xstring" value="CacheSmallInMemory"/>
    </config>
    <config key="model">
        <entry key="title" type="xstring" value="Network report"/>
        <entry key="only" type="xstring" value=""/>
        <entry key="recording" type="xstring" value="auto"/>
        <entry key="time" type="xdouble" value="0.0"/>
        <entry key="time_is_present" type="xboolean" value="false"/>
        <config key="network">
            <entry key="targetColumn" type="xstring" value="&lt;usual&gt;"/>
            <entry key="fieldColumn" type="xstring" value="&lt;usual&gt;"/>
            <entry key="timeColumn" type="xstring" value="&lt;usual&gt;"/>
            <entry key="noSplit" type="xboolean" value="false"/>
            <entry key="sourceColumn" type="xstring" value="&lt;usual&gt;"/>
            <entry key="couplingColumn" type="xstring" value="&lt;usual&gt;"/>
        </config>
        <config key="spikes">
            <entry key="layout" type="xstring" value="auto"/>
            <entry key="unitColumn" type="xstring" value="&lt;usual&gt;"/>
            <entry key="timeColumn" type="xstring" value="&lt;usual&gt;"/>
            <entry key="trialColumn" type="xstring" value="&lt;usual&gt;"/>
            <entry key="wellColumn" type="xstring" value="&lt;usual&gt;"/>
            <entry key="timeUnit" type="xstring" value="auto"/>
            <entry key="samplingRate" type="xdouble" value="0.0"/>
            <entry key="goodOnly" type="xboolean" value="false"/>
            <entry key="splitAtRestarts" type="xboolean" value="false"/>
            <entry key="noSplit" type="xboolean" value="false"/>
        </config>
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
            <entry key="noSplit" type="xboolean" value="false"/>
        </config>
        <config key="save">
            <config key="file">
                <config key="path">
                    <entry key="location_present" type="xboolean" value="true"/>
                    <entry key="file_system_type" type="xstring" value="LOCAL"/>
                    <entry key="path" type="xstring" value=""/>
                </config>
            </config>
            <entry key="overwrite" type="xboolean" value="false"/>
        </config>
    </config>
    <config key="nodeAnnotation">
        <entry key="text" type="xstring" value="drug report"/>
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
    <entry key="factory" type="xstring" value="org.kineticising.knime.report.ReportNodeFactory"/>
    <entry key="node-name" type="xstring" value="Network Report"/>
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
        <config key="Edges or couplings"/>
        <config key="Recording"/>
        <config key="Positions"/>
        <config key="Correlograms"/>
        <config key="Second recording"/>
        <config key="Page"/>
    </config>
    <entry key="name" type="xstring" value="Network Report"/>
    <entry key="hasContent" type="xboolean" value="false"/>
    <entry key="isInactive" type="xboolean" value="false"/>
    <config key="ports">
        <config key="port_1">
            <entry key="index" type="xint" value="1"/>
            <entry key="port_dir_location" type="xstring" isnull="true" value=""/>
        </config>
    </config>
    <config key="filestores">
        <entry key="file_store_location" type="xstring" isnull="true" value=""/>
        <entry key="file_store_id" type="xstring" isnull="true" value=""/>
    </config>
</config>
