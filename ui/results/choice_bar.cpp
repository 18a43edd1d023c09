#include "ui/results/choice_bar.h"

#include <QComboBox>
#include <QLineEdit>

#include "ui/convert.h"
#include "ui/results/time_charts.h"
#include "ui/results/time_strip.h"
#include "ui/widgets/parts.h"

namespace floortrace::ui {

ChoiceBar::ChoiceBar(QWidget* parent)
    : QWidget(parent),
      strip_(new TimeStrip),
      people_(new QLineEdit),
      interval_(new QComboBox),
      status_(quiet_label()) {
  people_->setAccessibleName(tr("Chosen people"));
  people_->setPlaceholderText(tr("Everybody, or such as 3, 7-9"));
  people_->setClearButtonEnabled(true);
  people_->setMaxLength(std::numeric_limits<int>::max());
  interval_->setAccessibleName(tr("Interval"));
  interval_->addItem(tr("Interval to suit"));
  for (const double seconds : {10.0, 60.0, 900.0, 3600.0})
    interval_->addItem(tr("By %1").arg(TimeCharts::interval_text(seconds)), seconds);
  status_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
  QPushButton* reset = button("undo", tr("All"), [this] {
    people_->clear();
    strip_->set_span({});
  });
  reset->setToolTip(tr("Everybody, all the time"));
  QWidget* fields = panel(column({row({{people_, 1}, reset}), row({interval_, {status_, 1}})}));
  fields->setFixedWidth(46 * fontMetrics().averageCharWidth());
  setLayout(row({{framed(strip_), 1}, fields}));
  setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Fixed);

  connect(strip_, &TimeStrip::span_changed, this, &ChoiceBar::changed);
  connect(people_, &QLineEdit::textChanged, this, &ChoiceBar::changed);
  connect(interval_, &QComboBox::currentIndexChanged, this, &ChoiceBar::changed);
  connect(strip_, &TimeStrip::people_chosen, this,
          [this](const std::set<PersonId>& people) { people_->setText(numbers_text(people)); });
}

Choice ChoiceBar::choice_for(const Result& result, const Scene& scene) {
  Choice choice;
  if (interval_->currentIndex() > 0) choice.interval_s = interval_->currentData().toDouble();
  const TimeSpan span = scene.recorded_part_of(strip_->span());
  if (!strip_->span().is_all() && span.from_s <= span.to_s) {
    // On ticks, so that the narrowest span still holds one.
    choice.from_s = result.clock.time_of(result.clock.tick_at(span.from_s));
    choice.to_s = result.clock.time_of(result.clock.tick_at(span.to_s));
  }
  problem_.clear();
  try {
    choice.people = parse_people(people_->text().toStdString(), result);
  } catch (const Error& error) {
    problem_ = sentence_of(text_of(error.what()));
  }
  return choice;
}

void ChoiceBar::show_findings(std::shared_ptr<const Findings> findings) {
  strip_->show_findings(std::move(findings));
}

void ChoiceBar::set_busy(bool is_busy) {
  status_->setText(is_busy ? tr("Measuring…") : problem_);
  status_->setToolTip(plain_tip(problem_));
}

}  // namespace floortrace::ui
