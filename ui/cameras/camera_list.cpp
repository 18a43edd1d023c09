#include "ui/cameras/camera_list.h"

#include "core/pipeline/moved_footage.h"
#include "ui/convert.h"
#include "ui/document/document.h"
#include "ui/document/scenery.h"
#include "ui/painting/clock_text.h"
#include "ui/painting/colours.h"
#include "ui/widgets/card_delegate.h"
#include "ui/widgets/icons.h"
#include "ui/widgets/parts.h"

namespace floortrace::ui {
namespace {

std::pair<QString, QColor> state_of(const Camera& camera, const CameraFloor& floor) {
  if (missing_part(camera) != nullptr) return {CameraList::tr("Footage is missing"), kAlarm};
  if (floor.fit)
    return {CameraList::tr("Calibrated, %L1 pairs").arg(camera.calibration.pairs.size()), kWell};
  return {camera.moving ? CameraList::tr("Moving, so off the floor")
                        : CameraList::tr("Not calibrated yet"),
          kCaution};
}

QString size_and_parts_of(const Camera& camera) {
  const QString size = CameraList::tr("%1 × %2").arg(camera.size.width).arg(camera.size.height);
  return camera.footage && camera.footage->parts.size() > 1
             ? CameraList::tr("%1, %L2 parts").arg(size).arg(camera.footage->parts.size())
             : size;
}

QString files_of(const Footage& footage) {
  const QString first = text_of_path(footage.parts.front().path);
  return footage.parts.size() == 1 ? first
                                   : first + "\n…\n" + text_of_path(footage.parts.back().path);
}

}  // namespace

CameraList::CameraList(Document& document, QWidget* parent)
    : QListWidget(parent), document_(document) {
  setAccessibleName(tr("Cameras"));
  setItemDelegate(new CardDelegate({84, 63}, 3, icon("camera"), this));
  setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
  connect(&document, &Document::scene_changed, this, &CameraList::refresh);
  connect(&document.scenery(), &Scenery::changed, this, &CameraList::refresh);
  refresh();
}

std::optional<CameraId> CameraList::chosen() const {
  const std::vector<Camera>& cameras = document_.scene().cameras;
  return currentRow() >= 0 && currentRow() < std::ssize(cameras)
             ? std::optional(cameras[currentRow()].id)
             : std::nullopt;
}

void CameraList::refresh() {
  const std::vector<Camera>& cameras = document_.scene().cameras;
  while (count() > std::ssize(cameras)) delete takeItem(count() - 1);
  while (count() < std::ssize(cameras)) addItem(QString());
  for (int i = 0; i < count(); ++i) {
    const Camera& camera = cameras[i];
    const FrameClock& clock = camera.clock;
    const auto [state, colour] = state_of(camera, document_.floor(camera.id));
    const QStringList detail{
        size_and_parts_of(camera),
        tr("%1 at %L2 frames/s")
            .arg(clock_text(clock.end_s() - clock.offset_s + 1 / clock.rate_hz, 0))
            .arg(clock.rate_hz, 0, 'g', 4),
        state};
    item(i)->setText(text_of(camera.name));
    item(i)->setData(CardDelegate::kDetail, detail);
    item(i)->setData(Qt::AccessibleDescriptionRole, detail.join('\n'));
    item(i)->setData(CardDelegate::kStripe, colour);
    item(i)->setData(CardDelegate::kPicture, document_.scenery().background(camera.id));
    item(i)->setToolTip(camera.footage ? plain_tip(files_of(*camera.footage)) : QString());
  }
  if (currentRow() < 0) setCurrentRow(0);
}

}  // namespace floortrace::ui
