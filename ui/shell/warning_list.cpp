#include "ui/shell/warning_list.h"

#include <QDialogButtonBox>
#include <QScrollArea>

#include "core/analysis/fixtures.h"
#include "core/scene/warnings.h"
#include "ui/convert.h"
#include "ui/document/document.h"
#include "ui/document/operations.h"
#include "ui/painting/colours.h"
#include "ui/widgets/banner.h"
#include "ui/widgets/icons.h"
#include "ui/widgets/parts.h"

namespace floortrace::ui {
namespace {

std::vector<Warning> warnings_in(const Document& document) {
  return warnings_of(document.scene(), document.found().get());
}

}  // namespace

Banner* WarningList::banner_for(const Warning& warning) {
  auto* banner = new Banner;
  const QString text = sentence_of(text_of(warning.text()));
  const Scene& scene = document_.scene();
  const Camera* camera = scene.find(CameraId{warning.camera_number});
  if (camera != nullptr && warning.likely_rate_hz > 0 &&
      warning.likely_rate_hz == camera->clock.rate_hz) {
    banner->say(Banner::Tone::well, text + '\n' + tr("That rate is now set. Run again."));
  } else if (camera != nullptr && warning.likely_rate_hz > 0) {
    banner->say(Banner::Tone::caution, text, tr("Use %L1 Frames/s").arg(warning.likely_rate_hz),
                [this, id = camera->id, rate_hz = warning.likely_rate_hz] {
                  document_.edit(tr("Set frame rate"),
                                 [=](Scene& edited) { edited.camera(id).set_frame_rate(rate_hz); });
                });
  } else if (warning.remedy == Warning::Remedy::mask && camera != nullptr) {
    if (std::ranges::count(fixtures_in(document_.revision().result, scene), camera->id,
                           &Fixture::camera) > 0) {
      banner->say(Banner::Tone::caution, text, tr("Mask It"),
                  [this, id = camera->id] { Operations::mask_fixtures(document_, id); });
    } else {
      banner->say(Banner::Tone::well, text + '\n' + tr("That has been seen to. Run again."));
    }
  } else if (warning.remedy == Warning::Remedy::align) {
    banner->say(Banner::Tone::caution, text, tr("Align Cameras"), [this] {
      accept();
      Q_EMIT alignment_wanted();
    });
  } else if (warning.remedy == Warning::Remedy::other_pairs && camera != nullptr) {
    banner->say(Banner::Tone::caution, text, tr("Calibrate"), [this, id = camera->id] {
      accept();
      Q_EMIT calibration_wanted(id);
    });
  } else if (warning.remedy == Warning::Remedy::teach && camera != nullptr) {
    banner->say(Banner::Tone::caution, text, tr("Teach"), [this, id = camera->id] {
      accept();
      Q_EMIT teaching_wanted(id);
    });
  } else if (std::ranges::count(scene.warnings, warning) > 0) {
    banner->say(Banner::Tone::caution, text, tr("Do Without It"), [this, warning] {
      document_.edit(tr("Withdraw warning"),
                     [&](Scene& edited) { std::erase(edited.warnings, warning); });
    });
  } else {
    banner->say(Banner::Tone::caution, text);
  }
  return banner;
}

WarningList::WarningList(Document& document, QWidget* parent)
    : QDialog(parent), document_(document), area_(new QScrollArea) {
  setAttribute(Qt::WA_DeleteOnClose);
  setWindowTitle(tr("Warnings"));
  area_->setWidgetResizable(true);
  area_->setFrameShape(QFrame::NoFrame);
  auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
  connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
  setLayout(column(
      {quiet_label(tr("These are reasons to doubt the result. The report lists them too."), true),
       {area_, 1},
       buttons},
      10));
  // Queued, since a remedy's own button is among what is replaced.
  connect(&document, &Document::scene_changed, this, &WarningList::refresh, Qt::QueuedConnection);
  connect(&document, &Document::result_changed, this, &WarningList::refresh, Qt::QueuedConnection);
  connect(&document, &QObject::destroyed, this, [this] { delete this; });
  refresh();
  constexpr int kWidth = 820;
  constexpr int kRoomForTheRest = 110;
  resize(kWidth, std::min(480, area_->widget()->heightForWidth(kWidth - 60) + kRoomForTheRest));
}

void WarningList::refresh() {
  // A folder of damaged parts may give hundreds.
  constexpr std::size_t kMostShown = 200;
  const std::vector<Warning> warnings = warnings_in(document_);
  QBoxLayout* banners = column({});
  for (std::size_t i = 0; i < std::min(kMostShown, warnings.size()); ++i)
    banners->addWidget(banner_for(warnings[i]));
  if (warnings.size() > kMostShown)
    banners->addWidget(
        quiet_label(tr("The report lists the other %L1.").arg(warnings.size() - kMostShown)));
  banners->addStretch(1);
  area_->setWidget(panel(banners));
}

WarningButton::WarningButton(QWidget* parent) : QPushButton(parent) {
  setIcon(ui::icon("warning", kCaution));
  setFlat(true);
  setFocusPolicy(Qt::TabFocus);
  hide();
}

void WarningButton::attach(Document& document) {
  const auto refresh = [this, &document] {
    const std::size_t count = warnings_in(document).size();
    setText(tr("Warnings (%L1)").arg(count));
    setVisible(count > 0);
  };
  refresh();
  connect(&document, &Document::scene_changed, this, refresh);
  connect(&document, &Document::result_changed, this, refresh);
  connect(&document, &QObject::destroyed, this, &QWidget::hide);
  connect(this, &QPushButton::clicked, &document, [this, &document] {
    auto* list = new WarningList(document, window());
    Q_EMIT opened(list);
    list->open();
  });
}

}  // namespace floortrace::ui
