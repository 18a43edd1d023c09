#include "ui/results/gauge_panel.h"

#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLineEdit>

#include "ui/convert.h"
#include "ui/results/audit_dialog.h"
#include "ui/results/crossings_dialog.h"
#include "ui/results/gauge_list.h"
#include "ui/results/map_pane.h"
#include "ui/shell/actions.h"
#include "ui/widgets/parts.h"

namespace floortrace::ui {

GaugePanel::GaugePanel(Document& document, GaugeEditor& editor, const Actions& actions,
                       QWidget* advice, QWidget* parent)
    : QWidget(parent),
      document_(document),
      editor_(editor),
      list_(new GaugeList(editor)),
      dead_band_(new QDoubleSpinBox) {
  QPushButton* remove = button("remove", tr("Delete"), [this] { editor_.remove(); });
  QPushButton* turn = button("swap", tr("Turn Round"), [this] { editor_.reverse(); });
  QPushButton* name = button({}, tr("Name Directions…"), [this] { ask_for_directions(); });
  QPushButton* check =
      button("play", tr("Check Crossings…"), [this] { open_on_line<CrossingsDialog>(); });
  QPushButton* audit = button("check", tr("Audit…"), [this] { open_on_line<AuditDialog>(); });
  check->setToolTip(tr("Watch each crossing, reject false ones and add missed ones"));
  audit->setToolTip(tr("Tally some random spans yourself, to learn how accurate the count is"));
  const auto enable = [=, this] {
    const std::optional<std::size_t> selected = editor_.selected();
    for (QPushButton* each : {turn, name})
      each->setEnabled(selected && editor_.gauges()[*selected].is_line());
    for (QPushButton* each : {check, audit}) each->setEnabled(line_to_watch().has_value());
    remove->setEnabled(selected.has_value());
    show_dead_band();
  };
  set_up_dead_band();
  connect(&editor, &GaugeEditor::changed, this, enable);
  connect(&counting_, &Job::failed, &document, &Document::failed);
  enable();
  setLayout(column({row({button_for(actions.add_line), button_for(actions.add_zone), kStretch,
                         dead_band_, remove}),
                    advice,
                    {list_, 1},
                    row({check, audit, kStretch, name, turn})}));
}

void GaugePanel::set_up_dead_band() {
  // One step below 0 stands for the automatic band.
  constexpr double kStepM = 0.05;
  dead_band_->setAccessibleName(tr("Dead band"));
  dead_band_->setToolTip(
      tr("Dead band: how far beyond a line or a zone's edge somebody must go to have crossed "
         "it.\nAutomatic is the uncertainty of the positions there."));
  dead_band_->setRange(-kStepM, kWidestDeadBandM);
  dead_band_->setSingleStep(kStepM);
  dead_band_->setPrefix(tr("Band: "));
  dead_band_->setSuffix(tr(" m"));
  dead_band_->setKeyboardTracking(false);
  connect(dead_band_, &QDoubleSpinBox::valueChanged, this, [this](double metres) {
    editor_.set_dead_band(metres < 0 ? std::nullopt : std::optional(metres));
  });
}

void GaugePanel::show_dead_band() {
  const std::optional<std::size_t> selected = editor_.selected();
  const std::optional<double> set_m =
      selected ? editor_.gauges()[*selected].dead_band_m : std::nullopt;
  const std::optional<double> automatic_m =
      set_m ? std::nullopt : dead_band_of(selected, findings_.get());
  const QSignalBlocker quiet(dead_band_);
  dead_band_->setEnabled(selected.has_value());
  dead_band_->setSpecialValueText(automatic_m
                                      ? tr("Band: %L1 m, automatic").arg(*automatic_m, 0, 'f', 2)
                                      : tr("Band: automatic"));
  dead_band_->updateGeometry();
  dead_band_->setValue(set_m.value_or(-1));
}

void GaugePanel::show_findings(std::shared_ptr<const Findings> findings) {
  findings_ = std::move(findings);
  list_->show_figures(*findings_,
                      findings_->seems_of_other_floor && !document_.is_result_current());
  show_dead_band();
}

void GaugePanel::ask_for_directions() {
  const Gauge& line = editor_.gauges()[editor_.selected().value()];
  auto* form = new QFormLayout;
  const auto field_for = [&](bool is_forward, const QString& example) {
    auto* field = new QLineEdit(text_of(is_forward ? line.forward_name : line.back_name));
    field->setPlaceholderText(example);
    field->setAccessibleName(sentence_of(direction_name({}, is_forward)));
    form->addRow(field->accessibleName(), field);
    return field;
  };
  QLineEdit* forward = field_for(true, tr("Such as in, or north"));
  QLineEdit* back = field_for(false, tr("Such as out, or south"));
  auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
  auto* dialog = new QDialog(this);
  dialog->setAttribute(Qt::WA_DeleteOnClose);
  dialog->setWindowTitle(tr("Name Directions"));
  dialog->setLayout(column({form, buttons}, 12));
  connect(buttons, &QDialogButtonBox::accepted, dialog, &QDialog::accept);
  connect(buttons, &QDialogButtonBox::rejected, dialog, &QDialog::reject);
  connect(dialog, &QDialog::accepted, this,
          [=, this] { editor_.name_directions(forward->text(), back->text()); });
  dialog->open();
  forward->setFocus();
}

std::optional<std::size_t> GaugePanel::line_to_watch() const {
  const std::vector<Gauge>& gauges = editor_.gauges();
  if (const std::optional<std::size_t> selected = editor_.selected())
    return gauges[*selected].is_line() ? selected : std::nullopt;
  if (std::ranges::count_if(gauges, &Gauge::is_line) != 1) return std::nullopt;
  return std::ranges::find_if(gauges, &Gauge::is_line) - gauges.begin();
}

template <typename Dialog>
void GaugePanel::open_on_line() {
  counting_.start(
      [gauge = line_to_watch().value(), scene = document_.scene(),
       result = document_.result()](const Monitor&) { return WatchedLine(gauge, result, scene); },
      [this, changes = document_.change_count()](WatchedLine line) {
        if (document_.change_count() != changes) return;
        if (const QString obstacle = Dialog::obstacle_to(line, document_.scene());
            !obstacle.isEmpty()) {
          Q_EMIT document_.failed(obstacle);
        } else {
          (new Dialog(document_, std::move(line), this))->open();
        }
      });
}

}  // namespace floortrace::ui
