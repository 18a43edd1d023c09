#include "ui/review/correction_bar.h"

#include "ui/shell/actions.h"
#include "ui/widgets/banner.h"
#include "ui/widgets/parts.h"

namespace floortrace::ui {

CorrectionBar::CorrectionBar(Corrector& corrector, const Actions& actions, QLayout* tools,
                             QWidget* parent)
    : QStackedWidget(parent) {
  auto* banner = new Banner;
  QPushButton* show = button({}, tr("Show Me"), [this] {
    const std::function<void()> go = show_place_;
    dismiss();
    go();
  });
  banner->add_field(show);
  addWidget(panel(tools));
  addWidget(banner);
  setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
  setFixedHeight(std::max(2 * fontMetrics().height(), show->sizeHint().height()) + 8);

  connect(&corrector, &Corrector::prompted, this,
          [this, banner, show, escape = actions.escape](const QString& text) {
            shows_objection_ = false;
            show->hide();
            if (!text.isEmpty())
              banner->say(Banner::Tone::hint, text, tr("Cancel"), [escape] { escape->trigger(); });
            setCurrentIndex(text.isEmpty() ? 0 : 1);
          });
  connect(&corrector, &Corrector::objected, this,
          [this, banner, show, way_out = actions.way_out](const Objection& objection) {
            shows_objection_ = true;
            show_place_ = objection.show;
            show->setVisible(static_cast<bool>(objection.show));
            if (objection.way_out.isEmpty()) {
              banner->say(Banner::Tone::caution, objection.text, tr("OK"), [this] { dismiss(); });
            } else {
              banner->say(Banner::Tone::caution, objection.text,
                          tr("%1 (Enter)").arg(objection.way_out),
                          [way_out] { way_out->trigger(); });
            }
            setCurrentIndex(1);
          });
  connect(&corrector.model(), &ReviewModel::selection_changed, this, &CorrectionBar::dismiss);
}

void CorrectionBar::dismiss() {
  if (std::exchange(shows_objection_, false)) setCurrentIndex(0);
}

}  // namespace floortrace::ui
