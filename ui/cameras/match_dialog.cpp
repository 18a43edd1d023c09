#include "ui/cameras/match_dialog.h"

#include <QComboBox>
#include <QDialogButtonBox>

#include "ui/convert.h"
#include "ui/document/document.h"
#include "ui/views/camera_view.h"
#include "ui/views/frame_slider.h"
#include "ui/widgets/parts.h"

namespace floortrace::ui {

MatchDialog::MatchDialog(Document& document, CameraId camera, QWidget* parent)
    : QDialog(parent),
      own_view_(new CameraView(document)),
      other_view_(new CameraView(document)),
      own_frame_(new FrameSlider(*own_view_)),
      other_frame_(new FrameSlider(*other_view_)),
      outcome_(plain_label()) {
  setAttribute(Qt::WA_DeleteOnClose);
  setWindowTitle(tr("Match an Event"));
  own_view_->set_camera(camera);
  own_frame_->setObjectName("own frame");
  other_frame_->setObjectName("other frame");
  auto* others = new QComboBox;
  others->setAccessibleName(tr("Camera to match"));
  for (const Camera& other : document.scene().cameras) {
    if (other.id != camera) others->addItem(text_of(other.name), number_of(other.id));
  }
  const auto choose_other = [this, others] {
    other_view_->set_camera(CameraId{others->currentData().toInt()});
    own_frame_->refresh();
    other_frame_->refresh();
    refresh();
  };
  connect(others, &QComboBox::currentIndexChanged, this, choose_other);
  connect(own_frame_, &FrameSlider::moved, this, &MatchDialog::refresh);
  connect(other_frame_, &FrameSlider::moved, this, &MatchDialog::refresh);

  auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
  connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
  connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
  connect(this, &QDialog::accepted, this, [this, &document, camera] {
    document.edit(tr("Match clocks"),
                  [&](Scene& scene) { scene.camera(camera).clock.offset_s = offset_s(); });
  });
  setLayout(column({row({{plain_label(tr("Step both views to one instant that both saw: a door "
                                         "closing, a light coming on, a foot landing."),
                                      true),
                          1},
                         plain_label(tr("Match with")),
                         others}),
                    {row({{column({{framed(own_view_), 1}, own_frame_}), 1},
                          {column({{framed(other_view_), 1}, other_frame_}), 1}}),
                     1},
                    row({outcome_, kStretch, buttons})},
                   10));
  resize(1040, 560);
  choose_other();
}

double MatchDialog::offset_s() const {
  const FrameClock& own = own_view_->camera()->clock;
  return own.offset_s + other_view_->camera()->clock.time_of(other_frame_->frame()) -
         own.time_of(own_frame_->frame());
}

void MatchDialog::refresh() {
  outcome_->setText(
      tr("%1 will start at %2 s.")
          .arg(text_of(own_view_->camera()->name), locale().toString(offset_s(), 'f', 3)));
}

}  // namespace floortrace::ui
