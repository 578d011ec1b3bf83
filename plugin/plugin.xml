<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.knime.workbench.repository.categories">
    <category level-id="kinetic-ising" path="/community" name="Kinetic Ising" icon="icons/category.png"
              description="Directed, signed networks from spike times, imaging or gene expression"/>
  </extension>

  <extension point="org.knime.workbench.repository.nodes">
    <node category-path="/community/kinetic-ising"
          factory-class="org.kineticising.knime.spikes.ReadSpikesNodeFactory"/>
    <node category-path="/community/kinetic-ising"
          factory-class="org.kineticising.knime.series.ReadSeriesNodeFactory"/>
    <node category-path="/community/kinetic-ising"
          factory-class="org.kineticising.knime.generate.GenerateNodeFactory"/>
    <node category-path="/community/kinetic-ising"
          factory-class="org.kineticising.knime.bin.BinNodeFactory"/>
    <node category-path="/community/kinetic-ising"
          factory-class="org.kineticising.knime.binarize.BinarizeNodeFactory"/>
    <node category-path="/community/kinetic-ising"
          factory-class="org.kineticising.knime.correlate.CorrelateNodeFactory"/>
    <node category-path="/community/kinetic-ising"
          factory-class="org.kineticising.knime.infer.InferNodeFactory"/>
    <node category-path="/community/kinetic-ising"
          factory-class="org.kineticising.knime.levels.InferLevelsNodeFactory"/>
    <node category-path="/community/kinetic-ising"
          factory-class="org.kineticising.knime.regulators.RegulatorsNodeFactory"/>
    <node category-path="/community/kinetic-ising"
          factory-class="org.kineticising.knime.links.LinksNodeFactory"/>
    <node category-path="/community/kinetic-ising"
          factory-class="org.kineticising.knime.scan.Scan2NodeFactory"/>
    <node category-path="/community/kinetic-ising"
          factory-class="org.kineticising.knime.threshold.ThresholdNodeFactory"/>
    <node category-path="/community/kinetic-ising"
          factory-class="org.kineticising.knime.forward.ForwardNodeFactory"/>
    <node category-path="/community/kinetic-ising"
          factory-class="org.kineticising.knime.score.ScoreNodeFactory"/>
    <node category-path="/community/kinetic-ising"
          factory-class="org.kineticising.knime.compare.CompareNodeFactory"/>
    <node category-path="/community/kinetic-ising"
          factory-class="org.kineticising.knime.plot.Plot2NodeFactory"/>
    <node category-path="/community/kinetic-ising"
          factory-class="org.kineticising.knime.summarize.SummarizeNodeFactory"/>
    <node category-path="/community/kinetic-ising"
          factory-class="org.kineticising.knime.contrast.ContrastNodeFactory"/>
    <node category-path="/community/kinetic-ising"
          factory-class="org.kineticising.knime.intervene.InterveneNodeFactory"/>
    <node category-path="/community/kinetic-ising"
          factory-class="org.kineticising.knime.epochs.EpochsNodeFactory"/>
    <node category-path="/community/kinetic-ising"
          factory-class="org.kineticising.knime.activity.ActivityNodeFactory"/>
    <node category-path="/community/kinetic-ising"
          factory-class="org.kineticising.knime.unitgroups.UnitGroupsNodeFactory"/>
    <node category-path="/community/kinetic-ising"
          factory-class="org.kineticising.knime.groups.GroupsNodeFactory"/>
    <node category-path="/community/kinetic-ising"
          factory-class="org.kineticising.knime.report.ReportNodeFactory"/>
    <node category-path="/community/kinetic-ising" deprecated="true"
          factory-class="org.kineticising.knime.scan.ScanNodeFactory"/>
    <node category-path="/community/kinetic-ising" deprecated="true"
          factory-class="org.kineticising.knime.plot.PlotNodeFactory"/>
  </extension>
</plugin>
