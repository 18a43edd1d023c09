#pragma once

#include <QColor>
#include <QList>
#include <QWidget>
#include <functional>
#include <vector>

class QCustomPlot;

namespace floortrace::ui {

// QCustomPlot in the palette's colours, behind the few kinds of plot that the pages need.
class Plot : public QWidget {
  Q_OBJECT

 public:
  struct Curve {
    QList<double> x;
    QList<double> y;  // NaN breaks the line.
    QColor colour;
    bool has_dots = false;
    QString name;  // For the legend of steps.
    Qt::PenStyle line = Qt::SolidLine;
  };
  struct Cell {
    int row = 0;
    int column = 0;
    double value = 0;  // 0 to 1.
    bool is_chosen = false;
    bool is_selected = false;
    QString text;  // In place of the value as a percentage.
  };

  explicit Plot(const QString& name, QWidget* parent = nullptr);

  // Empties the plot, and says why.
  void show_message(const QString& message);
  // These start a plot afresh.
  // Counts over time: each value holds until the next.
  void show_steps(const std::vector<Curve>& curves, const QString& x_label, const QString& y_label);
  // Stacked, and centred on the curves' x, which are multiples of `width` apart.
  void show_bars(const std::vector<Curve>& curves, double width, const QString& x_label,
                 const QString& y_label);
  void show_curves(const std::vector<Curve>& curves, const QString& x_label, const QString& y_label,
                   double least_top);
  // Measurements over time, and a cloud of them. Both begin at 0.
  void show_lines(const std::vector<Curve>& curves, const QString& x_label, const QString& y_label);
  void show_points(const std::vector<Curve>& curves, const QString& x_label,
                   const QString& y_label);
  void show_log_curve(const Curve& curve, double last_x, const QString& x_label,
                      const QString& y_label);
  void show_matrix(const QStringList& rows, const QStringList& columns,
                   const std::vector<Cell>& cells, const QString& x_label = {},
                   const QString& y_label = {});

  // After any of those: the range of x, and the parts of it that have no data.
  void set_range(double from, double to, const std::vector<std::pair<double, double>>& gaps);
  // After any of those: x is in seconds since 1970, and is numbered as the time of day.
  void number_as_time_of_day();

  // On curves: a labelled upright line, and the line that marks the present.
  void add_rule(double x, const QString& label, const QColor& colour);
  void set_playhead(double x);

  // `size` is in points, of which a picture has two pixels to each.
  QImage picture(QSize size);
  void print(QPaintDevice& page, QSize size);

 Q_SIGNALS:
  void clicked_at(double x);

 protected:
  void showEvent(QShowEvent* event) override;
  void changeEvent(QEvent* event) override;

 private:
  void reset(const QString& x_label, const QString& y_label);
  void add_curve(const Curve& curve);
  // With room for the legend above the values. Returns the top of the y axis.
  double fit_values(bool has_legend, double least_top);
  void fit_counts(bool has_legend);
  void recolour();
  void redraw();

  QCustomPlot* plot_;
  std::function<void(double)> move_playhead_;
};

}  // namespace floortrace::ui
