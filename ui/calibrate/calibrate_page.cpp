#include "ui/calibrate/calibrate_page.h"

#include <QCheckBox>
#include <QComboBox>
#include <QLineEdit>
#include <QSlider>

#include "core/formats/points.h"
#include "ui/calibrate/pair_advice.h"
#include "ui/calibrate/pair_painting.h"
#include "ui/calibrate/pair_table.h"
#include "ui/calibrate/training_panel.h"
#include "ui/convert.h"
#include "ui/document/operations.h"
#include "ui/painting/flat_picture.h"
#include "ui/shell/actions.h"
#include "ui/views/camera_view.h"
#include "ui/views/floor_view.h"
#include "ui/views/frame_slider.h"
#include "ui/widgets/icons.h"
#include "ui/widgets/invitation.h"
#include "ui/widgets/parts.h"

namespace floortrace::ui {

CalibratePage::CalibratePage(Document& document, const Actions& actions, QWidget* parent)
    : QStackedWidget(parent),
      document_(document),
      editor_(document),
      picture_tool_(editor_, Side::picture),
      floor_tool_(editor_, Side::floor),
      outline_tool_([this](const QPolygonF& outline) {
        editor_.set_outline(from_polygon<Pixel>(outline));
        draw_outline_->setChecked(false);
      }),
      advice_(new PairAdvice(document, editor_, actions)),
      picture_(new CameraView(document)),
      floor_(new FloorView(document)),
      frame_(new FrameSlider(*picture_)),
      cameras_(new QComboBox),
      grid_(new QCheckBox(tr("Metre grid"))),
      overlay_(new QSlider(Qt::Horizontal)),
      plane_(new QComboBox),
      draw_outline_(button("outline", tr("Outline"))),
      clear_outline_(button("remove", tr("Clear Outline"), [this] { editor_.set_outline({}); })),
      delete_(
          button("remove", tr("Delete"), [this] { editor_.remove(editor_.selected().value()); })) {
  addWidget(new Invitation("calibrate", tr("Nothing to calibrate yet"),
                           tr("Add a camera's video first."), {actions.add_videos}));
  QSplitter* views = splitter("calibrate views", Qt::Horizontal,
                              {{make_picture_side(), 1}, {make_floor_side(), 1}});
  QSplitter* below =
      splitter("calibrate pairs", Qt::Horizontal,
               {{make_pairs_panel(), 62}, {new TrainingPanel(document, editor_), 38}});
  addWidget(panel(
      column({advice_, {splitter("calibrate", Qt::Vertical, {{views, 68}, {below, 32}}), 1}})));
  add_layers();

  connect(&document, &Document::scene_changed, this, &CalibratePage::refresh_cameras);
  connect(&editor_, &PairEditor::changed, this, &CalibratePage::refresh_controls);
  connect(advice_, &PairAdvice::camera_wanted, this, [this](CameraId camera) {
    cameras_->setCurrentIndex(cameras_->findData(number_of(camera)));
  });
  connect(actions.escape, &QAction::triggered, this, [this] {
    draw_outline_->setChecked(false);
    editor_.drop_half();
    editor_.select(std::nullopt);
  });
  refresh_cameras();
}

// The widgets refer to the editor and the tools, which as members would die before them.
CalibratePage::~CalibratePage() {
  delete widget(1);
}

QWidget* CalibratePage::make_picture_side() {
  cameras_->setAccessibleName(tr("Camera"));
  cameras_->setMinimumWidth(180);
  connect(cameras_, &QComboBox::currentIndexChanged, this, &CalibratePage::choose_camera);
  grid_->setChecked(true);
  connect(grid_, &QCheckBox::toggled, picture_, qOverload<>(&QWidget::update));
  picture_->set_tool(&picture_tool_);
  picture_->set_loupe(true);
  return panel(column({row({cameras_, {frame_, 1}, grid_}), {framed(picture_), 1}}));
}

QWidget* CalibratePage::make_floor_side() {
  overlay_->setAccessibleName(tr("Picture on the floor"));
  overlay_->setRange(0, 100);
  overlay_->setValue(60);
  overlay_->setFixedWidth(130);
  connect(overlay_, &QSlider::valueChanged, this, &CalibratePage::choose_camera);
  floor_->set_tool(&floor_tool_);
  floor_->set_loupe(true);
  return panel(column({row({heading(tr("Floor")), kStretch, plain_label(tr("Picture on the floor")),
                            overlay_, button({}, tr("Show All"), [this] { frame_floor(); })}),
                       {framed(floor_), 1}}));
}

QWidget* CalibratePage::make_pairs_panel() {
  plane_->setAccessibleName(tr("Plane of new pairs"));
  plane_->setToolTip(
      tr("Type a new name for stairs or a landing, and floor+stairs for a pair on their edge"));
  plane_->setEditable(true);
  plane_->setInsertPolicy(QComboBox::NoInsert);
  plane_->setMinimumWidth(120);
  connect(plane_, &QComboBox::currentTextChanged, this,
          [this](const QString& text) { editor_.set_planes(parse_planes(text.toStdString())); });
  draw_outline_->setCheckable(true);
  draw_outline_->setToolTip(tr("Draw what this plane covers in the picture"));
  connect(draw_outline_, &QPushButton::toggled, this, [this](bool drawing) {
    outline_tool_.reset();
    picture_->set_tool(drawing ? static_cast<Tool*>(&outline_tool_) : &picture_tool_);
    if (drawing) picture_->setFocus();
    advice_->set_instruction(drawing ? tr("Click the corners of this plane in the picture, then "
                                          "press Enter or click the first corner again.")
                                     : QString());
  });
  QPushButton* import = button("open", tr("Import…"), [this] {
    ask_for_files(this,
                  {tr("Import Pairs"), QFileDialog::ExistingFile,
                   tr("Tables and QGIS points (%1);;All files (*)").arg("*.csv *.txt *.points")},
                  [this, camera = editor_.camera()->id](const QStringList& files) {
                    Operations::import_pairs(document_, camera, path_of(files.front()),
                                             PairImport::add);
                  });
  });
  return panel(column({row({heading(tr("Point pairs")), kStretch, plain_label(tr("Plane")), plane_,
                            draw_outline_, clear_outline_, import, delete_}),
                       {new PairTable(editor_), 1}}));
}

void CalibratePage::add_layers() {
  picture_->add_layer([this](QPainter& painter, const QTransform& view) {
    if (editor_.fit() != nullptr && grid_->isChecked()) {
      paint_grid_in_picture(painter, view, *editor_.fit(),
                            document_.floor(editor_.camera()->id).footprint);
    }
    paint_planes_and_strays(painter, view, editor_);
  });
  const auto join = [this](Canvas* own, Canvas* other, Side side) {
    own->add_layer([this, other, side](QPainter& painter, const QTransform& view) {
      paint_pairs(painter, view, editor_, side);
      const std::optional<QPointF> cursor = other->cursor_point();
      if (cursor && editor_.fit() != nullptr)
        paint_twin(painter, view, *editor_.fit(), side, *cursor);
    });
    connect(other, &Canvas::cursor_moved, own, qOverload<>(&QWidget::update));
  };
  join(picture_, floor_, Side::picture);
  join(floor_, picture_, Side::floor);
}

void CalibratePage::refresh_cameras() {
  const std::vector<Camera>& cameras = document_.scene().cameras;
  setCurrentIndex(cameras.empty() ? 0 : 1);
  {
    const QSignalBlocker quiet(cameras_);
    const QVariant chosen = cameras_->currentData();
    cameras_->clear();
    for (const Camera& camera : cameras) {
      cameras_->addItem(icon(document_.floor(camera.id).fit ? "check" : "camera"),
                        text_of(camera.name), number_of(camera.id));
    }
    cameras_->setCurrentIndex(std::max(0, cameras_->findData(chosen)));
  }
  choose_camera();
}

void CalibratePage::choose_camera() {
  const std::optional<CameraId> camera =
      cameras_->count() == 0 ? std::nullopt
                             : std::optional(CameraId{cameras_->currentData().toInt()});
  const bool is_another = editor_.camera() == nullptr || editor_.camera()->id != camera;
  editor_.set_camera(camera);
  picture_->set_camera(camera);
  frame_->refresh();
  floor_->feature(camera, overlay_->value() / 100.0);
  if (!is_another) return;
  draw_outline_->setChecked(false);
  plane_->setCurrentText(text_of(format_planes({})));
  frame_floor();
}

void CalibratePage::refresh_controls() {
  QStringList planes{text_of(format_planes({}))};
  for (const PointPair& pair : editor_.pairs()) planes << text_of(format_planes(pair.planes));
  planes.removeDuplicates();
  for (const QString& name : planes) {
    const QSignalBlocker quiet(plane_);
    if (plane_->findText(name) < 0) plane_->addItem(name);
  }
  const Camera* camera = editor_.camera();
  draw_outline_->setEnabled(editor_.planes().size() < 2);
  clear_outline_->setVisible(camera != nullptr &&
                             camera->calibration.outlines.contains(
                                 editor_.planes().empty() ? "" : editor_.planes().front()));
  delete_->setEnabled(editor_.selected().has_value());

  // A pair that was typed or imported may have landed out of sight.
  const bool has_grown = std::exchange(pair_count_, editor_.pairs().size()) < pair_count_;
  const auto is_out_of_sight = [this](const PointPair& pair) {
    return !floor_->rect().contains(floor_->view().map(point_of(pair.floor)).toPoint());
  };
  if (has_grown && is_out_of_sight(editor_.pairs().back())) frame_floor();
  picture_->update();
  floor_->update();
}

void CalibratePage::frame_floor() {
  const Scene& scene = document_.scene();
  QPolygonF points;
  for (const PointPair& pair : editor_.pairs()) points << point_of(pair.floor);
  if (editor_.fit() != nullptr) {
    points << polygon_of(document_.floor(editor_.camera()->id).footprint.on_floor);
  } else if (scene.plan) {
    points << plan_outline(*scene.plan);
  } else {
    points << QPolygonF(floor_bounds(scene, document_.floors()));
  }
  floor_->frame(bounds_around(points));
}

void CalibratePage::showEvent(QShowEvent* /*event*/) {
  frame_floor();
}

}  // namespace floortrace::ui
