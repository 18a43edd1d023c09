#include "ui/results/map_pane.h"

#include <QCheckBox>
#include <QComboBox>
#include <QStackedWidget>

#include "ui/convert.h"
#include "ui/views/camera_view.h"
#include "ui/views/floor_view.h"
#include "ui/views/frame_slider.h"
#include "ui/views/route_graph.h"
#include "ui/widgets/icons.h"
#include "ui/widgets/parts.h"

namespace floortrace::ui {
namespace {

// In the list of views, a camera has its id.
constexpr int kFloorView = 0;
constexpr int kRoutesView = -1;

}  // namespace

std::optional<double> dead_band_of(std::optional<std::size_t> gauge, const Findings* findings) {
  if (findings == nullptr) return std::nullopt;
  for (const LineCount& line : findings->measures.lines) {
    if (line.gauge == gauge) return line.dead_band_m;
  }
  for (const ZoneUse& zone : findings->measures.zones) {
    if (zone.gauge == gauge) return zone.dead_band_m;
  }
  return std::nullopt;
}

MapPane::MapPane(Document& document, GaugeEditor& editor, QWidget* save_button, QWidget* parent)
    : QWidget(parent),
      document_(document),
      editor_(editor),
      views_(new QComboBox),
      stack_(new QStackedWidget),
      floor_(new FloorView(document)),
      picture_(new CameraView(document)),
      slider_(new FrameSlider(*picture_)) {
  views_->setAccessibleName(tr("View"));
  views_->setToolTip(tr("Draw on the floor, or in a camera's picture"));
  views_->setSizeAdjustPolicy(QComboBox::AdjustToContents);
  stack_->addWidget(framed(floor_));
  stack_->addWidget(panel(column({{framed(picture_), 1}, slider_})));
  stack_->addWidget(framed(new RouteGraph(document)));
  setLayout(column({row({views_, kStretch, make_layer_switches(save_button)}), {stack_, 1}}));
  add_layers();
  connect(views_, &QComboBox::currentIndexChanged, this, &MapPane::show_view);
  connect(&document, &Document::scene_changed, this, &MapPane::list_views);
  connect(&document, &Document::result_changed, this, [this] { must_frame_ = true; });
  connect(&editor, &GaugeEditor::changed, this, &MapPane::follow_editor);
  list_views();
  follow_editor();
}

QWidget* MapPane::make_layer_switches(QWidget* save_button) {
  const auto layer_switch = [this](const QString& title, bool& is_shown) {
    auto* box = new QCheckBox(title);
    box->setChecked(is_shown);
    connect(box, &QCheckBox::toggled, this, [this, &is_shown](bool checked) {
      is_shown = checked;
      painted_layers_.clear();
      floor_->update();
    });
    return box;
  };
  return switches_ = panel(row({layer_switch(tr("Density"), layers_.shows_heat),
                                layer_switch(tr("Paths"), layers_.shows_paths),
                                layer_switch(tr("Directions"), layers_.shows_field), save_button}));
}

void MapPane::add_layers() {
  floor_->set_ground_strength(0.55);
  floor_->add_layer([this](QPainter& painter, const QTransform& view) {
    painted_layers_.paint(*floor_, painter, view, floor_->rect(), [&](QPainter& own) {
      if (findings_) findings_->paint_layers(own, view, floor_->rect(), palette(), layers_);
    });
  });
  floor_->add_camera_layer();
  floor_->add_layer([this](QPainter& painter, const QTransform& view) {
    const std::optional<std::size_t> selected = editor_.selected();
    const std::optional<double> band_m = dead_band_of(selected, findings_.get());
    if (band_m && selected && !editor_.gauges()[*selected].camera)
      paint_dead_band(painter, view, editor_.gauges()[*selected], *band_m,
                      colour_of_gauge(*selected));
    paint_gauges(painter, view, editor_.gauges(), {}, {.selected = selected});
  });
  picture_->add_layer([this](QPainter& painter, const QTransform& view) {
    const Camera* camera = picture_->camera();
    if (camera == nullptr) return;
    painted_tracks_.paint(*picture_, painter, view, picture_->rect(), [&](QPainter& own) {
      if (findings_) paint_tracks(own, view, findings_->people, *camera);
    });
    paint_gauges(painter, view, editor_.gauges(), {camera->id, document_.floor(camera->id).fit},
                 {.selected = editor_.selected()});
  });
}

void MapPane::list_views() {
  const Scene& scene = document_.scene();
  const QVariant before = views_->currentData();
  const bool had_floor = views_->findData(kFloorView) >= 0;
  {
    const QSignalBlocker quiet(views_);
    views_->clear();
    if (has_floor(scene)) views_->addItem(icon("plan"), tr("Floor"), kFloorView);
    for (const Camera& camera : scene.cameras)
      views_->addItem(icon("camera"),
                      fontMetrics().elidedText(text_of(camera.name), Qt::ElideMiddle, 200),
                      number_of(camera.id));
    if (scene.cameras.size() > 1)
      views_->addItem(icon("swap"), tr("Cameras and routes"), kRoutesView);
    views_->setCurrentIndex(had_floor == has_floor(scene) ? std::max(0, views_->findData(before))
                                                          : 0);
  }
  show_view();
}

void MapPane::show_view() {
  const int view = views_->currentData().toInt();
  const std::optional<CameraId> camera = view > 0 ? std::optional(CameraId{view}) : std::nullopt;
  stack_->setCurrentIndex(camera ? 1 : view == kFloorView ? 0 : 2);
  switches_->setVisible(view == kFloorView);
  if (editor_.camera() != camera) painted_tracks_.clear();
  picture_->set_camera(camera);
  slider_->refresh();
  editor_.set_camera(camera);
}

// A shape that is selected is shown where it can be dragged.
void MapPane::follow_editor() {
  const std::optional<std::size_t> selected = editor_.selected();
  if (std::exchange(followed_gauge_, selected) != selected && selected) {
    const int own = views_->findData(
        number_of(editor_.gauges()[*selected].camera.value_or(CameraId{kFloorView})));
    if (own >= 0) views_->setCurrentIndex(own);
  }
  for (Canvas* canvas : std::array<Canvas*, 2>{floor_, picture_}) {
    canvas->set_tool(&editor_.tool());
    canvas->update();
  }
}

void MapPane::begin_drawing() {
  if (views_->currentData() == kRoutesView) views_->setCurrentIndex(0);
  (editor_.camera() ? static_cast<QWidget*>(picture_) : floor_)->setFocus();
}

void MapPane::show_findings(std::shared_ptr<const Findings> findings) {
  findings_ = std::move(findings);
  if (std::exchange(must_frame_, false)) floor_->frame(findings_->bounds);
  painted_layers_.clear();
  painted_tracks_.clear();
  floor_->update();
  picture_->update();
}

}  // namespace floortrace::ui
