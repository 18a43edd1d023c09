#include "ui/cameras/camera_panel.h"

#include <QCheckBox>
#include <QDoubleSpinBox>
#include <QFormLayout>
#include <QLineEdit>
#include <QMenu>

#include "core/scene/parting.h"
#include "ui/cameras/match_dialog.h"
#include "ui/cameras/time_of_day_fields.h"
#include "ui/convert.h"
#include "ui/document/operations.h"
#include "ui/painting/colours.h"
#include "ui/painting/shapes.h"
#include "ui/views/camera_view.h"
#include "ui/views/frame_slider.h"
#include "ui/widgets/parts.h"

namespace floortrace::ui {
namespace {

QDoubleSpinBox* number_field(const QString& name, const QString& suffix, double least,
                             double most) {
  auto* field = new QDoubleSpinBox;
  field->setAccessibleName(name);
  field->setSuffix(suffix);
  field->setDecimals(3);
  field->setRange(least, most);
  field->setKeyboardTracking(false);
  field->setFixedWidth(150);
  return field;
}

}  // namespace

CameraPanel::CameraPanel(Document& document, QWidget* parent)
    : QWidget(parent),
      document_(document),
      view_(new CameraView(document)),
      slider_(new FrameSlider(*view_)),
      whereabouts_(quiet_label()),
      name_(new QLineEdit),
      offset_(number_field(tr("Starts at"), tr(" s"), -1e6, 1e6)),
      rate_(number_field(tr("Frame rate"), tr(" frames/s"), 0.01, 1000)),
      time_of_day_(new TimeOfDayFields(document)),
      moving_(new QCheckBox(tr("The camera moves"))),
      match_(button("clock", tr("Match an Event…"))),
      draw_mask_(button("mask", tr("Draw a Mask"))),
      clear_masks_(button("remove", tr("Clear Masks"))),
      part_(button("camera", tr("Part"))),
      mask_tool_([this](const QPolygonF& outline) {
        edit(tr("Draw mask"),
             [&](Camera& camera) { camera.masks.push_back(from_polygon<Pixel>(outline)); });
        leave_tool();
      }) {
  view_->add_layer(
      [this](QPainter& painter, const QTransform& view) { paint_masks(painter, view); });
  name_->setAccessibleName(tr("Name"));
  offset_->setToolTip(
      tr("The time of this camera's first frame on the clock that all cameras share"));
  draw_mask_->setCheckable(true);
  draw_mask_->setToolTip(tr("Ignore a part of the picture, such as a mirror or a poster"));

  offer_parting();

  auto* form = new QFormLayout;
  form->addRow(tr("Name"), name_);
  form->addRow(tr("Starts at"), row({offset_, match_, kStretch}));
  form->addRow(tr("Frame rate"), row({rate_, moving_, kStretch}));
  form->addRow(tr("Time of day"), time_of_day_);
  setLayout(column({row({heading(tr("Picture")), kStretch, part_, draw_mask_, clear_masks_}),
                    {framed(view_), 1},
                    slider_,
                    whereabouts_,
                    form}));
  whereabouts_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
  connect_fields();
  connect(slider_, &FrameSlider::moved, this, &CameraPanel::show_whereabouts);
  connect(&document, &Document::scene_changed, this, &CameraPanel::refresh);
}

void CameraPanel::offer_parting() {
  part_->setAccessibleName(tr("Part into cameras"));
  part_->setToolTip(tr("Make a camera of each view in a split screen"));
  auto* menu = new QMenu(part_);
  const auto offer = [&](const QString& text, int rows, int columns) {
    menu->addAction(text, this, [this, rows, columns] {
      Operations::part_camera(document_, view_->camera()->id, grid_of_panes(rows, columns));
    });
  };
  offer(tr("Two, Side by Side"), 1, 2);
  offer(tr("Two, One Above the Other"), 2, 1);
  for (const auto& [rows, columns] : {std::pair(1, 3), {2, 2}, {2, 3}, {3, 3}, {4, 4}})
    offer(tr("%L1 Across, %L2 Down").arg(columns).arg(rows), rows, columns);
  part_->setMenu(menu);
}

void CameraPanel::connect_fields() {
  connect(name_, &QLineEdit::editingFinished, this, [this] {
    const Camera* own = view_->camera();
    if (own == nullptr) return;
    const std::string name =
        document_.scene().free_name(name_->text().trimmed().toStdString(), own->id);
    if (name != own->name) edit(tr("Rename camera"), [&](Camera& camera) { camera.name = name; });
    refresh();
  });
  connect(offset_, &QDoubleSpinBox::valueChanged, this, [this](double seconds) {
    edit(
        tr("Set clock offset"), [=](Camera& camera) { camera.clock.offset_s = seconds; },
        offset_gesture_);
  });
  connect(offset_, &QDoubleSpinBox::editingFinished, this,
          [this] { offset_gesture_ = document_.new_gesture(); });
  connect(rate_, &QDoubleSpinBox::valueChanged, this, [this](double rate_hz) {
    edit(tr("Set frame rate"), [=](Camera& camera) { camera.set_frame_rate(rate_hz); });
  });
  connect(moving_, &QCheckBox::clicked, this, [this](bool moving) {
    edit(tr("Set whether the camera moves"), [=](Camera& camera) { camera.moving = moving; });
  });
  connect(match_, &QPushButton::clicked, this,
          [this] { (new MatchDialog(document_, view_->camera()->id, this))->open(); });
  connect(clear_masks_, &QPushButton::clicked, this,
          [this] { edit(tr("Clear masks"), [](Camera& camera) { camera.masks.clear(); }); });
  connect(draw_mask_, &QPushButton::toggled, this, [this](bool drawing) {
    mask_tool_.reset();
    view_->set_tool(drawing ? &mask_tool_ : nullptr);
    if (drawing) view_->setFocus();
    Q_EMIT tool_changed();
  });
}

void CameraPanel::set_camera(std::optional<CameraId> camera) {
  if (view_->camera() == nullptr || view_->camera()->id != camera) {
    leave_tool();
    offset_gesture_ = document_.new_gesture();
  }
  view_->set_camera(camera);
  refresh();
}

QString CameraPanel::instruction() const {
  return draw_mask_->isChecked() ? tr("Click the corners of what to ignore, then press Enter or "
                                      "click the first corner again.")
                                 : QString();
}

void CameraPanel::leave_tool() {
  draw_mask_->setChecked(false);
}

void CameraPanel::edit(const QString& title, const std::function<void(Camera&)>& change,
                       int gesture) {
  if (const Camera* own = view_->camera())
    document_.edit(
        title, [&](Scene& scene) { change(scene.camera(own->id)); }, gesture);
}

void CameraPanel::refresh() {
  const Camera* camera = view_->camera();
  slider_->refresh();
  show_whereabouts();
  if (camera == nullptr) return;
  const QSignalBlocker quiet_offset(offset_);
  const QSignalBlocker quiet_rate(rate_);
  name_->setText(text_of(camera->name));
  offset_->setValue(camera->clock.offset_s);
  offset_->setSingleStep(1 / camera->clock.rate_hz);
  rate_->setValue(camera->clock.rate_hz);
  moving_->setChecked(camera->moving);
  match_->setEnabled(document_.scene().cameras.size() > 1);
  part_->setEnabled(camera->footage != nullptr);
  clear_masks_->setEnabled(!camera->masks.empty());
}

void CameraPanel::show_whereabouts() {
  const Camera* camera = view_->camera();
  if (camera != nullptr) time_of_day_->show_moment(camera->clock.time_of(slider_->frame()));
  QStringList words;
  if (camera != nullptr && camera->clock.started_at) {
    const FrameClock& clock = camera->clock;
    words << text_of(
        clock.started_at->after(clock.time_of(slider_->frame()) - clock.offset_s).plain_text());
  }
  if (camera != nullptr && camera->footage && camera->footage->parts.size() > 1) {
    const Footage& footage = *camera->footage;
    const std::size_t place = footage.part_at(slider_->frame());
    words << tr("Part %L1 of %L2: %3")
                 .arg(place + 1)
                 .arg(footage.parts.size())
                 .arg(text_of_path(footage.parts[place].path.filename()));
  }
  whereabouts_->setText(words.join("    "));
  whereabouts_->setVisible(!words.isEmpty());
}

void CameraPanel::paint_masks(QPainter& painter, const QTransform& view) const {
  if (view_->camera() == nullptr) return;
  painter.setPen(round_pen(kAlarm, 2));
  for (const std::vector<Pixel>& mask : view_->camera()->masks) {
    for (const QBrush& brush : {QBrush(QColor(0, 0, 0, 110)), QBrush(kAlarm, Qt::BDiagPattern)}) {
      painter.setBrush(brush);
      painter.drawPolygon(view.map(polygon_of(mask)));
    }
  }
}

}  // namespace floortrace::ui
