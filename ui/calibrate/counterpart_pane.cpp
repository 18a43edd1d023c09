#include "ui/calibrate/counterpart_pane.h"

#include <QComboBox>
#include <QScopedValueRollback>
#include <QSlider>
#include <QStackedWidget>

#include "ui/calibrate/pair_painting.h"
#include "ui/convert.h"
#include "ui/painting/flat_picture.h"
#include "ui/views/camera_view.h"
#include "ui/views/floor_view.h"
#include "ui/views/frame_slider.h"
#include "ui/widgets/icons.h"
#include "ui/widgets/parts.h"

namespace floortrace::ui {

CounterpartPane::CounterpartPane(Document& document, PairEditor& editor, CameraView& picture,
                                 FrameSlider& frames, QWidget* parent)
    : QWidget(parent),
      document_(document),
      editor_(editor),
      picture_(picture),
      frames_(frames),
      floor_tool_(editor, Side::floor),
      neighbour_tool_(editor, Side::neighbour),
      choice_(new QComboBox),
      views_(new QStackedWidget),
      floor_(new FloorView(document)),
      overlay_(new QSlider(Qt::Horizontal)),
      floor_controls_(panel(row({kStretch, plain_label(tr("Picture on the floor")), overlay_,
                                 button({}, tr("Show All"), [this] { frame_floor(); })}))),
      neighbour_(new CameraView(document)),
      neighbour_frames_(new FrameSlider(*neighbour_)) {
  choice_->setAccessibleName(tr("Beside the picture"));
  choice_->setToolTip(tr("Click the same spots on the floor, or in a camera that is on the floor"));
  choice_->setMinimumWidth(150);
  overlay_->setAccessibleName(tr("Picture on the floor"));
  overlay_->setRange(0, 100);
  overlay_->setValue(60);
  overlay_->setFixedWidth(130);
  floor_->set_tool(&floor_tool_);
  neighbour_->set_tool(&neighbour_tool_);
  neighbour_->add_layer([this](QPainter& painter, const QTransform& view) {
    if (editor_.neighbour() == nullptr || !shows_grid_) return;
    const CameraFloor& floor = document_.floor(editor_.neighbour()->id);
    if (floor.fit) paint_grid_in_picture(painter, view, *floor.fit, floor.footprint);
  });
  join_to_picture(*floor_, Side::floor);
  join_to_picture(*neighbour_, Side::neighbour);
  setLayout(
      column({row({choice_, {floor_controls_, 1}, {neighbour_frames_, 1}}), {framed(views_), 1}}));

  connect(choice_, &QComboBox::currentIndexChanged, this, &CounterpartPane::show_choice);
  connect(overlay_, &QSlider::valueChanged, this, &CounterpartPane::show_choice);
  connect(&editor, &PairEditor::changed, this, &CounterpartPane::follow_pairs);
  connect(&frames, &FrameSlider::moved, this, &CounterpartPane::follow_frame);
  connect(neighbour_frames_, &FrameSlider::moved, this, &CounterpartPane::note_lead);
}

// Each shows the pairs, and where the cursor in the other lies.
void CounterpartPane::join_to_picture(Canvas& canvas, Side side) {
  const auto show_cursor = [this](Canvas& from, Side from_side, Canvas& to, Side to_side) {
    to.add_layer([this, &from, from_side, to_side](QPainter& painter, const QTransform& view) {
      const std::optional<QPointF> cursor = from.isVisible() ? from.cursor_point() : std::nullopt;
      if (const auto twin = cursor ? editor_.twin_of(*cursor, from_side, to_side) : std::nullopt)
        paint_twin(painter, view.map(*twin));
    });
    connect(&from, &Canvas::cursor_moved, &to, qOverload<>(&QWidget::update));
  };
  canvas.set_loupe(true);
  canvas.add_layer([this, side](QPainter& painter, const QTransform& view) {
    paint_pairs(painter, view, editor_, side);
  });
  show_cursor(canvas, side, picture_, Side::picture);
  show_cursor(picture_, Side::picture, canvas, side);
  views_->addWidget(&canvas);
}

void CounterpartPane::refresh() {
  {
    const QSignalBlocker quiet(choice_);
    const QVariant chosen = choice_->currentData();
    choice_->clear();
    choice_->addItem(icon("plan"), tr("Floor"));
    for (const Camera& camera : document_.scene().cameras) {
      if (&camera != editor_.camera() && document_.floor(camera.id).fit)
        choice_->addItem(icon("camera"), text_of(camera.name), number_of(camera.id));
    }
    choice_->setCurrentIndex(chosen.isValid() ? std::max(0, choice_->findData(chosen)) : 0);
  }
  show_choice();
}

void CounterpartPane::show_neighbour(std::optional<CameraId> camera) {
  choice_->setCurrentIndex(camera ? std::max(0, choice_->findData(number_of(*camera))) : 0);
}

void CounterpartPane::show_grid(bool shown) {
  shows_grid_ = shown;
  neighbour_->update();
}

void CounterpartPane::show_choice() {
  const QVariant chosen = choice_->currentData();
  const std::optional<CameraId> camera =
      chosen.isValid() ? std::optional(CameraId{chosen.toInt()}) : std::nullopt;
  if (editor_.neighbour() == nullptr || editor_.neighbour()->id != camera) lead_s_ = 0;
  editor_.set_neighbour(camera);
  neighbour_->set_camera(camera);
  views_->setCurrentIndex(camera ? 1 : 0);
  floor_controls_->setVisible(!camera);
  neighbour_frames_->setVisible(camera.has_value());
  const Camera* own = editor_.camera();
  floor_->feature(own == nullptr ? std::nullopt : std::optional(own->id),
                  overlay_->value() / 100.0);
  follow_frame();
}

void CounterpartPane::follow_frame() {
  const QScopedValueRollback following(is_following_, true);
  neighbour_frames_->refresh();
  if (editor_.camera() == nullptr || editor_.neighbour() == nullptr) return;
  const FrameClock& clock = editor_.neighbour()->clock;
  const double time_s = editor_.camera()->clock.time_of(frames_.frame()) + lead_s_;
  // Another moment would mislead whoever clicks feet.
  const std::optional<int> frame = clock.frame_at(time_s);
  neighbour_frames_->set_frame(frame.value_or(time_s < clock.offset_s ? 0 : clock.frame_count - 1));
  if (!frame) neighbour_->show_frame(std::nullopt);
}

void CounterpartPane::note_lead() {
  if (is_following_ || editor_.camera() == nullptr || editor_.neighbour() == nullptr) return;
  lead_s_ = editor_.neighbour()->clock.time_of(neighbour_frames_->frame()) -
            editor_.camera()->clock.time_of(frames_.frame());
}

void CounterpartPane::follow_pairs() {
  // A pair that was typed may have landed out of sight.
  const std::size_t count_before = std::exchange(pair_count_, editor_.pairs().size());
  const auto is_out_of_sight = [this](const PointPair& pair) {
    return !floor_->rect().contains(floor_->view().map(point_of(pair.floor)).toPoint());
  };
  if (pair_count_ > count_before + 1 ||
      (pair_count_ > count_before &&
       (!floor_->isVisible() || is_out_of_sight(editor_.pairs().back()))))
    frame_floor();
  floor_->update();
  neighbour_->update();
}

void CounterpartPane::frame_floor() {
  const Scene& scene = document_.scene();
  QPolygonF points;
  for (const PointPair& pair : editor_.pairs()) points << point_of(pair.floor);
  if (editor_.fit() != nullptr) {
    const CameraFloor& floor = document_.floor(editor_.camera()->id);
    points = with_cameras_near(points << polygon_of(floor.footprint.on_floor), {floor});
  } else if (scene.plan) {
    points << plan_outline(*scene.plan);
  } else {
    points << QPolygonF(floor_bounds(scene, document_.floors()));
  }
  floor_->frame(bounds_around(points));
}

}  // namespace floortrace::ui
