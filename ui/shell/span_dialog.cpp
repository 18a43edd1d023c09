#include "ui/shell/span_dialog.h"

#include <QDialogButtonBox>
#include <QFormLayout>
#include <algorithm>
#include <cmath>

#include "ui/painting/clock_text.h"
#include "ui/widgets/parts.h"

namespace floortrace::ui {

SpanDialog::SpanDialog(const TimeSpan& recorded, double now_s, QWidget* parent)
    : QDialog(parent), from_(new QDoubleSpinBox), to_(new QDoubleSpinBox) {
  constexpr double kOfferedS = 60;
  setWindowTitle(tr("Run on a Span"));
  auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
  QPushButton* run = buttons->addButton(tr("Run"), QDialogButtonBox::AcceptRole);
  connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
  connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);

  auto* form = new QFormLayout;
  for (const auto& [title, field] : {std::pair(tr("From"), from_), std::pair(tr("To"), to_)}) {
    field->setDecimals(0);
    field->setSuffix(tr(" s"));
    field->setAccessibleName(title);
    field->setRange(std::floor(recorded.from_s), std::ceil(recorded.to_s));
    QLabel* on_clock = quiet_label(clock_text(field->value(), 0));
    connect(field, &QDoubleSpinBox::valueChanged, this, [this, on_clock, run](double time_s) {
      on_clock->setText(clock_text(time_s, 0));
      run->setEnabled(from_->value() < to_->value());
    });
    form->addRow(title, row({{field, 1}, {on_clock, 1}}));
  }
  from_->setValue(std::floor(std::min(now_s, recorded.to_s - kOfferedS)));
  to_->setValue(from_->value() + kOfferedS);
  setLayout(column({plain_label(tr("Try the settings on part of the recording. Its result replaces "
                                   "the present one, and the full run reuses its work."),
                                true),
                    form, buttons},
                   10));
  setMinimumWidth(380);
  run->setDefault(true);
}

TimeSpan SpanDialog::span() const {
  return {from_->value(), to_->value()};
}

}  // namespace floortrace::ui
