#include "ui/results/choice_bar.h"

#include <QComboBox>
#include <QLineEdit>

#include "core/analysis/kinds.h"
#include "ui/convert.h"
#include "ui/results/figures.h"
#include "ui/results/time_strip.h"
#include "ui/widgets/parts.h"

namespace floortrace::ui {

ChoiceBar::ChoiceBar(QWidget* parent)
    : QWidget(parent),
      strip_(new TimeStrip),
      people_(new QLineEdit),
      kind_(new QComboBox),
      interval_(new QComboBox),
      status_(quiet_label()) {
  people_->setAccessibleName(tr("Chosen people"));
  people_->setPlaceholderText(tr("Everybody, or such as 3, 7-9"));
  people_->setClearButtonEnabled(true);
  people_->setMaxLength(std::numeric_limits<int>::max());
  kind_->setAccessibleName(tr("Kind"));
  kind_->addItem(tr("All kinds"));
  kind_->setSizeAdjustPolicy(QComboBox::AdjustToContents);
  interval_->setAccessibleName(tr("Interval"));
  interval_->addItem(tr("Interval to suit"));
  for (const double seconds : {10.0, 60.0, 900.0, 3600.0})
    interval_->addItem(tr("By %1").arg(Figures::duration(seconds)), seconds);
  status_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
  QPushButton* reset = button("undo", tr("All"), [this] {
    people_->clear();
    kind_->setCurrentIndex(0);
    strip_->set_span({});
  });
  reset->setToolTip(tr("Everybody, all the time"));
  QWidget* fields =
      panel(column({row({{people_, 1}, reset}), row({interval_, kind_, {status_, 1}})}));
  fields->setFixedWidth(56 * fontMetrics().averageCharWidth());
  setLayout(row({{framed(strip_), 1}, fields}));
  setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Fixed);

  connect(strip_, &TimeStrip::span_changed, this, &ChoiceBar::changed);
  connect(people_, &QLineEdit::textChanged, this, &ChoiceBar::changed);
  connect(kind_, &QComboBox::currentIndexChanged, this, &ChoiceBar::changed);
  connect(interval_, &QComboBox::currentIndexChanged, this, &ChoiceBar::changed);
  connect(strip_, &TimeStrip::people_chosen, this,
          [this](const std::set<PersonId>& people) { people_->setText(numbers_text(people)); });
}

Choice ChoiceBar::choice_for(const Result& result, const Scene& scene) {
  Choice choice;
  if (interval_->currentIndex() > 0) choice.interval_s = interval_->currentData().toDouble();
  strip_->limit(choice, result, scene);
  const std::string kind = kind_->currentData().toString().toStdString();
  if (known_kinds(result).contains(kind)) choice.kind = kind;
  problem_.clear();
  try {
    choice.people = parse_people(people_->text().toStdString(), result);
  } catch (const Error& error) {
    problem_ = sentence_of(text_of(error.what()));
  }
  return choice;
}

void ChoiceBar::show_findings(std::shared_ptr<const Findings> findings) {
  for (int i = kind_->count() - 1; i > 0; --i) {
    if (findings->all_kinds.contains(kind_->itemData(i).toString().toStdString())) continue;
    // Its neighbour must not become the choice.
    if (i == kind_->currentIndex()) kind_->setCurrentIndex(0);
    kind_->removeItem(i);
  }
  for (const std::string& kind : findings->all_kinds) {
    if (kind_->findData(text_of(kind)) < 0)
      kind_->addItem(fontMetrics().elidedText(sentence_of(kind_name(kind)), Qt::ElideRight, 100),
                     text_of(kind));
  }
  strip_->show_findings(std::move(findings));
}

void ChoiceBar::set_busy(bool is_busy) {
  status_->setText(is_busy ? tr("Measuring…") : problem_);
  status_->setToolTip(plain_tip(problem_));
}

}  // namespace floortrace::ui
