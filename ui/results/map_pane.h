#pragma once

#include <QWidget>
#include <memory>

#include "ui/results/findings.h"
#include "ui/results/gauge_editor.h"
#include "ui/views/paint_cache.h"

class QComboBox;
class QStackedWidget;

namespace floortrace::ui {

class CameraView;
class FloorView;
class FrameSlider;

// Where lines and zones are drawn: the floor with its layers, or a camera's picture with the
// tracks.
class MapPane : public QWidget {
  Q_OBJECT

 public:
  MapPane(Document& document, GaugeEditor& editor, QWidget* save_button, QWidget* parent = nullptr);

  const MapLayers& layers() const { return layers_; }
  void show_findings(std::shared_ptr<const Findings> findings);
  // Shows the floor or a picture, if neither is shown, and gives it the keys.
  void begin_drawing();

 private:
  QWidget* make_layer_switches(QWidget* save_button);
  void add_layers();
  void list_views();
  void show_view();
  void follow_editor();

  Document& document_;
  GaugeEditor& editor_;
  QComboBox* views_;
  QStackedWidget* stack_;
  FloorView* floor_;
  CameraView* picture_;
  FrameSlider* slider_;
  QWidget* switches_ = nullptr;
  MapLayers layers_{.shows_heat = true};
  PaintCache painted_layers_;
  PaintCache painted_tracks_;
  std::shared_ptr<const Findings> findings_;
  std::optional<std::size_t> followed_gauge_;
  bool must_frame_ = true;
};

// Of a line or a zone, as it was last measured.
std::optional<double> dead_band_of(std::optional<std::size_t> gauge, const Findings* findings);

}  // namespace floortrace::ui
