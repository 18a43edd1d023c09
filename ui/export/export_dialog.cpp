#include "ui/export/export_dialog.h"

#include <QCheckBox>
#include <QComboBox>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QSpinBox>

#include "core/analysis/kinds.h"
#include "ui/convert.h"
#include "ui/export/comparison.h"
#include "ui/export/film.h"
#include "ui/export/report.h"
#include "ui/export/stage_film.h"
#include "ui/painting/colours.h"
#include "ui/widgets/parts.h"

namespace floortrace::ui {
namespace {

constexpr int kOtherExtension = Qt::UserRole + 1;

QDoubleSpinBox* number_field(double least, double most, double value, const QString& suffix) {
  auto* field = new QDoubleSpinBox;
  field->setRange(least, most);
  field->setValue(value);
  field->setSuffix(suffix);
  return field;
}

}  // namespace

void start_export(Document& document, const ExportRequest& request) {
  Job& job = document.new_job();
  job.start(
      [request, scene = document.scene(), revision = document.shared_revision(),
       environment = document.environment()](const Monitor& monitor) -> std::optional<Report> {
        if (request.format == "report")
          return Report(request, scene, *revision, monitor, environment);
        if (request.format == "comparison") {
          export_comparison(request, scene, revision->result, monitor, environment);
        } else if (export_format(request.format).is_video()) {
          (request.format == "video" ? export_film : export_stage_film)(
              request, scene, revision->result, monitor, environment);
        } else {
          export_data(request, scene, revision->result, monitor);
        }
        return std::nullopt;
      },
      [&job, output = request.output](const std::optional<Report>& report) {
        try {
          if (report) report->write();
          std::error_code absent;
          Q_EMIT job.wrote(
              ExportDialog::tr("Exported to %1").arg(text_of_path(output)),
              text_of_path(std::filesystem::is_directory(output, absent) ? output
                                                                         : output.parent_path()));
        } catch (const Error& error) {
          Q_EMIT job.failed(text_of(error.what()));
        }
      });
}

ExportDialog::ExportDialog(Document& document, std::string_view format, QWidget* parent)
    : QDialog(parent),
      document_(document),
      form_(new QFormLayout),
      formats_(new QComboBox),
      camera_(new QComboBox),
      title_(new QLineEdit(title_for({.project = document.file()}))),
      people_(new QLineEdit),
      kind_(new QComboBox),
      from_(
          number_field(document.scene().start_s(), document.scene().end_s(), -HUGE_VAL, tr(" s"))),
      to_(number_field(document.scene().start_s(), document.scene().end_s(), HUGE_VAL, tr(" s"))),
      rate_(number_field(0.01, document.scene().clock().rate_hz, HUGE_VAL, tr(" a second"))),
      first_frame_(new QSpinBox),
      epsg_(new QSpinBox),
      follow_(new QComboBox),
      marks_(new QCheckBox(tr("Show the cuts and the links"))),
      blur_(new QCheckBox(tr("Blur all that moves, every detection, and the masks"))),
      problem_(plain_label({}, true)) {
  setAttribute(Qt::WA_DeleteOnClose);
  setWindowTitle(tr("Export"));
  camera_->addItem(tr("All"));
  for (const Camera& camera : document.scene().cameras)
    camera_->addItem(text_of(camera.name), number_of(camera.id));
  follow_->addItem(tr("Nobody"));
  for (const Person& person : document.revision().result.people)
    follow_->addItem(QString::number(number_of(person.id)) + ' ' + text_of(person.name),
                     number_of(person.id));
  kind_->addItem(tr("All"));
  for (const std::string& kind : known_kinds(document.revision().result))
    kind_->addItem(sentence_of(kind_name(kind)), text_of(kind));
  marks_->setChecked(true);
  people_->setMaxLength(std::numeric_limits<int>::max());
  people_->setPlaceholderText(tr("All, or numbers such as 3, 7-9"));
  first_frame_->setRange(0, 1);
  epsg_->setRange(0, 999999);
  epsg_->setSpecialValueText(document.scene().grid.epsg == 0 ? tr("None")
                                                             : tr("Longitude and latitude"));
  for (const auto& [title, field] :
       std::initializer_list<std::pair<QString, QWidget*>>{{tr("Format"), formats_},
                                                           {tr("Title"), title_},
                                                           {tr("Camera"), camera_},
                                                           {tr("People"), people_},
                                                           {tr("Kind"), kind_},
                                                           {tr("From"), from_},
                                                           {tr("To"), to_},
                                                           {tr("Rate"), rate_},
                                                           {tr("First frame"), first_frame_},
                                                           {tr("EPSG code of the map"), epsg_},
                                                           {tr("Follow"), follow_},
                                                           {tr("Marks"), marks_},
                                                           {tr("Privacy"), blur_}}) {
    field->setAccessibleName(title);
    form_->addRow(title, field);
  }
  QPalette alarming = problem_->palette();
  alarming.setColor(QPalette::WindowText, kAlarm);
  problem_->setPalette(alarming);
  auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
  go_ = buttons->addButton(tr("Export…"), QDialogButtonBox::AcceptRole);
  connect(buttons, &QDialogButtonBox::accepted, this, &ExportDialog::accept);
  connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
  setLayout(column({form_, problem_, buttons}, 12));
  go_->setDefault(true);
  layout()->setSizeConstraint(QLayout::SetFixedSize);
  list_formats(format);
  take_over(document.choice());
  connect(formats_, &QComboBox::currentIndexChanged, this, &ExportDialog::show_fields);
  show_fields();
}

void ExportDialog::take_over(const Choice& choice) {
  people_->setText(numbers_text(choice.people));
  kind_->setCurrentIndex(std::max(0, kind_->findData(text_of(choice.kind))));
  // The fields hold hundredths. Round outwards, or the span could lose its first and last frames.
  constexpr double kSlack = 1e-6;
  if (choice.from_s) from_->setValue(std::floor(100 * *choice.from_s + kSlack) / 100);
  if (choice.to_s) to_->setValue(std::ceil(100 * *choice.to_s - kSlack) / 100);
}

void ExportDialog::list_formats(std::string_view chosen) {
  const std::map<std::string_view, QString> titles{
      {"csv", tr("Floor positions (CSV)")},
      {"petrack", tr("Floor positions for PeTrack and PedPy")},
      {"pedpy", tr("Floor positions and area for PedPy (HDF5)")},
      {"gallery", tr("Crops of each person, as Market-1501")},
      {"stages", tr("Video of one tracklet, stage by stage (MP4)")},
      {"geojson", tr("Paths on the map (GeoJSON)")},
      {"mot", tr("Boxes for MOTChallenge")},
      {"cvat", tr("Boxes for CVAT (XML)")},
      {"cvat-mot", tr("Boxes for CVAT (MOT zip)")},
      {"aicity", tr("Boxes and positions for AI City")},
      {"qgis-points", tr("Point pairs for QGIS")},
      {"marks", tr("Marks for teaching")},
      {"taught", tr("What cameras were taught")},
      {"measures", tr("Tables of the Results page (CSV)")},
      {"report", tr("Report (HTML)")},
      {"video", tr("Video (MP4)")}};
  for (const ExportFormat& each : export_formats()) {
    // A comparison has a dialog of its own.
    if (each.name == "comparison" || (each.needs_result() && !document_.result())) continue;
    if (each.name == "report") {
      formats_->addItem(tr("Report (PDF)"), text_of(each.name));
      formats_->setItemData(formats_->count() - 1, ".pdf", kOtherExtension);
    }
    formats_->addItem(titles.at(each.name), text_of(each.name));
  }
  formats_->setCurrentIndex(std::max(0, formats_->findData(text_of(chosen))));
}

const ExportFormat& ExportDialog::format() const {
  return export_format(formats_->currentData().toString().toStdString());
}

QString ExportDialog::extension() const {
  const QVariant other = formats_->currentData(kOtherExtension);
  return other.isValid() ? other.toString() : text_of(format().extension);
}

void ExportDialog::show_fields() {
  const ExportFormat& chosen = format();
  const bool is_video = chosen.is_video();
  for (QWidget* field : std::initializer_list<QWidget*>{people_, kind_, from_, to_})
    form_->setRowVisible(field, chosen.needs_result());
  form_->setRowVisible(title_, chosen.name == "report");
  form_->setRowVisible(rate_, chosen.needs_result() && chosen.name != "report");
  form_->setRowVisible(marks_, chosen.name == "video");
  form_->setRowVisible(camera_, is_video || chosen.shape == ExportFormat::Shape::file_by_camera);
  form_->setRowVisible(first_frame_, chosen.name == "aicity");
  form_->setRowVisible(epsg_, chosen.name == "geojson");
  form_->setRowVisible(follow_, is_video);
  form_->setRowVisible(blur_, is_video);
  problem_->clear();
  go_->setText(tr("Export…"));
}

ExportRequest ExportDialog::request() const {
  ExportRequest made{.format = std::string(format().name),
                     .project = document_.file(),
                     .first_frame = first_frame_->value(),
                     .epsg = epsg_->value(),
                     .blurs = blur_->isChecked(),
                     .shows_marks = marks_->isChecked(),
                     .title = title_->text().simplified().toStdString()};
  if (camera_->isVisible() && camera_->currentIndex() > 0)
    made.camera = CameraId{camera_->currentData().toInt()};
  if (follow_->isVisible() && follow_->currentIndex() > 0)
    made.follow = PersonId{follow_->currentData().toInt()};
  if (!format().needs_result()) return made;
  if (!document_.is_result_current())
    throw Error(
        tr("The project has changed since this result. Run it, then export.").toStdString());
  // The fields are rounded, so one at its limit means no limit.
  if (from_->value() > from_->minimum()) made.choice.from_s = from_->value();
  if (to_->value() < to_->maximum()) made.choice.to_s = to_->value();
  if (rate_->isVisible() && rate_->value() < rate_->maximum()) made.choice.rate_hz = rate_->value();
  if (from_->value() > to_->value())
    throw Error(tr("The time span ends before it begins.").toStdString());
  made.choice.kind = kind_->currentData().toString().toStdString();
  made.choice.interval_s = document_.choice().interval_s;
  made.choice.people = parse_people(people_->text().toStdString(), document_.revision().result);
  return made;
}

void ExportDialog::accept() {
  ExportRequest wanted;
  try {
    wanted = request();
    const QString emptiness =
        sentence_of(text_of(why_empty(wanted, document_.scene(), document_.revision().result)));
    if (!emptiness.isEmpty() && emptiness != problem_->text()) {
      problem_->setText(emptiness);
      go_->setText(tr("Export Anyway…"));
      return;
    }
  } catch (const Error& error) {
    problem_->setText(sentence_of(text_of(error.what())));
    return;
  }
  const ExportFormat& chosen = format();
  const bool is_by_camera = chosen.shape == ExportFormat::Shape::file_by_camera;
  const bool is_file = chosen.shape == ExportFormat::Shape::file || (is_by_camera && wanted.camera);
  const QString name =
      is_by_camera ? camera_->currentText() : text_of_path(document_.file().stem());
  const FileQuestion question =
      is_file ? FileQuestion{tr("Export"), QFileDialog::AnyFile,
                             formats_->currentText().remove('(').remove(')') + " (*" + extension() +
                                 ')',
                             name + extension()}
              : FileQuestion{tr("Export to a Folder"), QFileDialog::Directory};
  // The dialog for a single file asks before it replaces one.
  wanted.may_replace_any = is_file;
  QDialog::accept();
  ask_for_files(parentWidget(), question,
                [&document = document_, wanted](const QStringList& files) mutable {
                  wanted.output = path_of(files.front());
                  start_export(document, wanted);
                });
}

}  // namespace floortrace::ui
