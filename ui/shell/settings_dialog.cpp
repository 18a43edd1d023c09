#include "ui/shell/settings_dialog.h"

#include <QCheckBox>
#include <QComboBox>
#include <QCoreApplication>
#include <QDialogButtonBox>
#include <QDoubleSpinBox>
#include <QLineEdit>
#include <QListWidget>
#include <QStackedWidget>

#include "core/detection/models.h"
#include "core/pipeline/options.h"
#include "ui/convert.h"
#include "ui/document/job.h"
#include "ui/shell/option_words.h"
#include "ui/widgets/parts.h"

namespace floortrace::ui {
namespace {

QString group_title(const QString& key) {
  const QHash<QString, QString> titles{{"method", SettingsDialog::tr("Method")},
                                       {"quality", SettingsDialog::tr("Method")},
                                       {"detect", SettingsDialog::tr("Detection")},
                                       {"embed", SettingsDialog::tr("Appearance")},
                                       {"projection", SettingsDialog::tr("Projection")},
                                       {"tracklets", SettingsDialog::tr("Tracklets")},
                                       {"cleave", SettingsDialog::tr("Cutting")},
                                       {"reconnect", SettingsDialog::tr("Re-connection")},
                                       {"link", SettingsDialog::tr("Linking")},
                                       {"fill", SettingsDialog::tr("Filling")},
                                       {"people", SettingsDialog::tr("People")}};
  const QString group = key.section('.', 0, 0);
  return titles.value(group, group);
}

// Shows 0.5 and 120, not 0.5000 and 120.0000.
class TidySpinBox : public QDoubleSpinBox {
 public:
  QString textFromValue(double value) const override {
    return locale()
        .toString(value, 'f', QLocale::FloatingPointShortest)
        .remove(locale().groupSeparator());
  }
};

}  // namespace

SettingsDialog::SettingsDialog(const Settings& settings, QWidget* parent) : QDialog(parent) {
  setWindowTitle(tr("Settings"));
  auto* groups = new QListWidget;
  groups->setAccessibleName(tr("Stages"));
  groups->setFixedWidth(150);
  groups->setSpacing(3);
  auto* pages = new QStackedWidget;
  QBoxLayout* page = nullptr;
  for (const OptionSpec& spec : option_specs()) {
    const QString title = group_title(text_of(spec.key));
    if (groups->findItems(title, Qt::MatchExactly).isEmpty()) {
      groups->addItem(title);
      page = column({heading(title, 1.25), kStretch}, 8);
      page->setSpacing(10);
      pages->addWidget(panel(page));
    }
    QWidget* field = make_field(spec);
    field->setObjectName(text_of(spec.key));
    field->setAccessibleName(text_of(translated(spec.help)));
    field->setToolTip(
        tr("%1, by default %2").arg(text_of(spec.key), OptionWords::title_of(spec.text({}))));
    field->setFixedWidth(spec.kind == OptionSpec::Kind::file ? 340 : 190);
    page->insertLayout(page->count() - 1,
                       row({{plain_label(text_of(translated(spec.help)), true), 1}, field}));
  }
  connect(groups, &QListWidget::currentRowChanged, pages, &QStackedWidget::setCurrentIndex);
  groups->setCurrentRow(1);

  auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel |
                                       QDialogButtonBox::RestoreDefaults);
  connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
  connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
  connect(buttons->button(QDialogButtonBox::RestoreDefaults), &QPushButton::clicked, this,
          [this] { fill({}); });
  setLayout(column({row({groups, {pages, 1}}), buttons}, 10));
  resize(800, 460);
  fill(options_from(settings));
}

void SettingsDialog::add_number(const OptionSpec& spec, std::function<double()> get,
                                std::function<void(double)> set) {
  fields_.push_back(
      {[&spec, get = std::move(get)](Options& options) { spec.set(options, get()); },
       [&spec, set = std::move(set)](const Options& options) { set(spec.get(options)); }});
}

// A model is tried as soon as it is chosen, so that one that does not fit says so here.
QWidget* SettingsDialog::make_picker(const OptionSpec& spec) {
  auto* path = new QLineEdit;
  path->setAccessibleName(tr("File of %1").arg(text_of(spec.key)));
  path->setPlaceholderText(tr("The built-in model"));
  path->setClearButtonEnabled(true);
  QLabel* verdict = quiet_label({}, true);
  verdict->hide();
  auto* trial = new Job(this);
  connect(trial, &Job::failed, verdict, &QLabel::setText);
  const auto try_out = [path, verdict, trial, &spec,
                        role = spec.key.starts_with("detect") ? "detector" : "embedder"] {
    verdict->setVisible(!path->text().isEmpty());
    if (path->text().isEmpty()) return;
    verdict->setText(tr("Reading it…"));
    trial->start(
        [role, &spec, choice = path_of(path->text()).string()](const Monitor&) {
          Options options;
          set_option(options, spec.key, choice);
          return choose_model(Environment(), role, spec.text(options));
        },
        [verdict](const ModelSpec& /*model*/) { verdict->setText(tr("This model fits.")); });
  };
  connect(path, &QLineEdit::editingFinished, this, try_out);
  QPushButton* choose = button("open", tr("Choose…"), [this, path, try_out] {
    ask_for_files(this,
                  {tr("Choose a Model"), QFileDialog::ExistingFile,
                   tr("Models and descriptors (%1)").arg("*.onnx *.xml *.tflite *.json")},
                  [path, try_out](const QStringList& files) {
                    path->setText(files.front());
                    try_out();
                  });
  });
  choose->setAutoDefault(false);
  fields_.push_back(
      {[&spec, path](Options& options) {
         set_option(options, spec.key, path_of(path->text()).string());
       },
       [&spec, path](const Options& options) { path->setText(text_of_path(spec.text(options))); }});
  return panel(column({row({{path, 1}, choose}), verdict}));
}

QWidget* SettingsDialog::make_field(const OptionSpec& spec) {
  if (spec.kind == OptionSpec::Kind::file) return make_picker(spec);
  if (spec.kind == OptionSpec::Kind::flag) {
    auto* box = new QCheckBox;
    add_number(
        spec, [box] { return box->isChecked() ? 1 : 0; },
        [box](double value) { box->setChecked(value != 0); });
    return box;
  }
  if (spec.kind == OptionSpec::Kind::choice) {
    auto* box = new QComboBox;
    for (const std::string_view choice : spec.choices) box->addItem(OptionWords::title_of(choice));
    add_number(
        spec, [box] { return box->currentIndex(); },
        [box](double value) { box->setCurrentIndex(static_cast<int>(value)); });
    return box;
  }
  auto* box = new TidySpinBox;
  box->setDecimals(spec.kind == OptionSpec::Kind::whole_number ? 0 : 6);
  box->setRange(spec.least, spec.most);
  box->setStepType(QAbstractSpinBox::AdaptiveDecimalStepType);
  if (!spec.unit.empty()) box->setSuffix(' ' + text_of(translated(spec.unit)));
  add_number(
      spec, [box] { return box->value(); }, [box](double value) { box->setValue(value); });
  return box;
}

void SettingsDialog::fill(const Options& options) {
  for (const Field& field : fields_) field.read(options);
}

Settings SettingsDialog::settings() const {
  Options options;
  for (const Field& field : fields_) field.write(options);
  return settings_from(options);
}

}  // namespace floortrace::ui
