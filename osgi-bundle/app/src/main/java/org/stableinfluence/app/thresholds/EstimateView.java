package org.stableinfluence.app.thresholds;

import java.awt.Dimension;
import java.awt.GridLayout;
import javax.swing.BorderFactory;
import javax.swing.JPanel;
import org.stableinfluence.app.panel.widgets.Look;
import org.stableinfluence.app.panel.widgets.Paragraph;
import org.stableinfluence.app.panel.widgets.Stack;
import org.stableinfluence.chart.Chart;
import org.stableinfluence.chart.ChartView;
import org.stableinfluence.estimate.Estimate;
import org.stableinfluence.estimate.EstimateCharts;
import org.stableinfluence.estimate.EstimateText;

/** An estimate before it is applied: the verdict, the two charts, and the details. */
final class EstimateView extends Stack {
  private static final int CHART_HEIGHT = 250;

  EstimateView(Estimate estimate) {
    Paragraph verdict =
        new Paragraph(
            EstimateText.verdict(estimate),
            switch (estimate.verdict()) {
              case GOOD -> Look.success();
              case ROUGH -> Look.warning();
              case BAD -> Look.error();
            });
    verdict.setFont(Look.heading());
    add(verdict);
    JPanel charts = new JPanel(new GridLayout(1, 0, 8, 0));
    charts.setPreferredSize(new Dimension(0, CHART_HEIGHT));
    for (Chart chart : EstimateCharts.of(estimate).charts()) {
      ChartView view = new ChartView();
      view.show(chart);
      view.setBorder(BorderFactory.createLineBorder(Look.rule()));
      charts.add(view);
    }
    add(charts);
    EstimateText.details(estimate).forEach(text -> add(new Paragraph(text, Look.text())));
    add(Paragraph.hint(String.join(" ", estimate.assumptions())));
  }
}
