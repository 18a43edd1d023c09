#include "ui/views/frame_slider.h"

#include <QSlider>
#include <QToolButton>

#include "ui/views/camera_view.h"
#include "ui/widgets/icons.h"
#include "ui/widgets/parts.h"

namespace floortrace::ui {

FrameSlider::FrameSlider(CameraView& view, QWidget* parent)
    : QWidget(parent), view_(view), slider_(new QSlider(Qt::Horizontal)), label_(quiet_label()) {
  const auto stepper = [this](const QString& icon_name, const QString& name, int step) {
    auto* made = new QToolButton;
    made->setIcon(icon(icon_name));
    made->setAutoRaise(true);
    made->setAutoRepeat(true);
    made->setAccessibleName(name);
    made->setToolTip(name);
    connect(made, &QToolButton::clicked, this, [this, step] { set_frame(frame() + step); });
    return made;
  };
  slider_->setAccessibleName(tr("Frame"));
  label_->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
  setLayout(row({stepper("previous", tr("Previous frame"), -1),
                 stepper("next", tr("Next frame"), 1),
                 {slider_, 1},
                 label_}));
  connect(slider_, &QSlider::valueChanged, this, &FrameSlider::refresh);
  connect(slider_, &QSlider::valueChanged, this, &FrameSlider::moved);
  refresh();
}

int FrameSlider::frame() const {
  return slider_->value();
}

void FrameSlider::set_frame(int frame) {
  slider_->setValue(frame);
}

void FrameSlider::refresh() {
  const Camera* camera = view_.camera();
  const int count = camera == nullptr ? 1 : camera->clock.frame_count;
  slider_->setRange(0, count - 1);
  const QString text = tr("Frame %L1 of %L2");
  label_->setText(text.arg(frame() + 1).arg(count));
  label_->setMinimumWidth(fontMetrics().horizontalAdvance(text.arg(count).arg(count)));
  view_.show_frame(frame());
}

}  // namespace floortrace::ui
