#include "ui/calibrate/calibrate_page.h"

#include <QCheckBox>
#include <QComboBox>
#include <QLineEdit>
#include <QMessageBox>

#include "core/formats/points.h"
#include "core/projection/rectangle.h"
#include "core/projection/ties.h"
#include "ui/calibrate/counterpart_pane.h"
#include "ui/calibrate/pair_advice.h"
#include "ui/calibrate/pair_painting.h"
#include "ui/calibrate/pair_table.h"
#include "ui/calibrate/rectangle_bar.h"
#include "ui/calibrate/training_panel.h"
#include "ui/convert.h"
#include "ui/document/operations.h"
#include "ui/painting/flat_picture.h"
#include "ui/shell/actions.h"
#include "ui/views/camera_view.h"
#include "ui/views/frame_slider.h"
#include "ui/widgets/icons.h"
#include "ui/widgets/invitation.h"
#include "ui/widgets/parts.h"

namespace floortrace::ui {

CalibratePage::CalibratePage(Document& document, const Actions& actions, QWidget* parent)
    : QStackedWidget(parent),
      document_(document),
      editor_(document),
      picture_tool_(editor_, Side::picture),

      outline_tool_([this](const QPolygonF& outline) {
        editor_.set_outline(from_polygon<Pixel>(outline));
        draw_outline_->setChecked(false);
      }),
      advice_(new PairAdvice(document, editor_, actions)),
      rectangle_(new RectangleBar(document, editor_)),
      picture_(new CameraView(document)),
      frame_(new FrameSlider(*picture_)),
      counterpart_(new CounterpartPane(document, editor_, *picture_, *frame_)),
      training_(new TrainingPanel(document, editor_)),
      cameras_(new QComboBox),
      grid_(new QCheckBox(tr("Metre grid"))),

      plane_(new QComboBox),
      draw_outline_(button("outline", tr("Outline"))),
      clear_outline_(button("remove", tr("Clear Outline"), [this] { editor_.set_outline({}); })),
      delete_(button("remove", tr("Delete"), [this] { editor_.remove_selected(); })),
      mark_rectangle_(button("box", tr("Rectangle"))),
      refine_(button("merge", tr("Refine Together"), [this] { editor_.refine_together(); })) {
  addWidget(new Invitation("calibrate", tr("Nothing to calibrate yet"),
                           tr("Add a camera's video first."), {actions.add_videos}));
  QSplitter* views =
      splitter("calibrate views", Qt::Horizontal, {{make_picture_side(), 1}, {counterpart_, 1}});
  QSplitter* below = splitter("calibrate pairs", Qt::Horizontal,
                              {{make_pairs_panel(actions), 66}, {training_, 34}});
  addWidget(panel(column({advice_,
                          rectangle_,
                          {splitter("calibrate", Qt::Vertical, {{views, 68}, {below, 32}}), 1}})));
  choose_tool();

  connect(&document, &Document::scene_changed, this, &CalibratePage::refresh_cameras);
  connect(&editor_, &PairEditor::changed, this, &CalibratePage::refresh_controls);
  connect(advice_, &PairAdvice::camera_wanted, this, &CalibratePage::show_camera);
  connect(advice_, &PairAdvice::neighbour_wanted, counterpart_, &CounterpartPane::show_neighbour);
  connect(advice_, &PairAdvice::rectangle_wanted, mark_rectangle_, &QPushButton::click);
  connect(rectangle_, &RectangleBar::ended, this, [this] { mark_rectangle_->setChecked(false); });
  connect(actions.escape, &QAction::triggered, this, [this] {
    draw_outline_->setChecked(false);
    mark_rectangle_->setChecked(false);
    editor_.drop_half();
    editor_.select({});
  });
  refresh_cameras();
}

// The widgets refer to the editor and the tools, which as members would die before them.
CalibratePage::~CalibratePage() {
  delete widget(1);
}

QWidget* CalibratePage::make_picture_side() {
  cameras_->setAccessibleName(tr("Camera"));
  cameras_->setMinimumWidth(180);
  connect(cameras_, &QComboBox::currentIndexChanged, this, &CalibratePage::choose_camera);
  grid_->setChecked(true);
  connect(grid_, &QCheckBox::toggled, picture_, qOverload<>(&QWidget::update));
  connect(grid_, &QCheckBox::toggled, counterpart_, &CounterpartPane::show_grid);
  connect(training_, &TrainingPanel::relief_changed, picture_, qOverload<>(&QWidget::update));
  connect(frame_, &FrameSlider::moved, this, [this] { editor_.set_frame(frame_->frame()); });
  picture_->set_loupe(true);
  picture_->add_layer([this](QPainter& painter, const QTransform& view) {
    if (grid_->isChecked()) training_->paint(painter, view);
    if (editor_.fit() != nullptr && grid_->isChecked()) {
      paint_grid_in_picture(painter, view, *editor_.fit(),
                            document_.floor(editor_.camera()->id).footprint);
    }
    paint_planes_and_strays(painter, view, editor_);
    paint_pairs(painter, view, editor_, Side::picture);
    rectangle_->paint(painter, view);
  });
  return panel(column({row({cameras_, {frame_, 1}, grid_}), {framed(picture_), 1}}));
}

QWidget* CalibratePage::make_pairs_panel(const Actions& actions) {
  plane_->setAccessibleName(tr("Plane of new pairs"));
  plane_->setToolTip(
      tr("Type a new name for stairs or a landing, and floor+stairs for a pair on their edge"));
  plane_->setEditable(true);
  plane_->setInsertPolicy(QComboBox::NoInsert);
  plane_->setMinimumWidth(120);
  connect(plane_, &QComboBox::currentTextChanged, this,
          [this](const QString& text) { editor_.set_planes(parse_planes(text.toStdString())); });
  draw_outline_->setCheckable(true);
  draw_outline_->setToolTip(tr("Draw what this plane covers in the picture"));
  mark_rectangle_->setCheckable(true);
  mark_rectangle_->setToolTip(tr("Mark a rectangle on the ground whose sides you know"));
  for (QPushButton* tool : {draw_outline_, mark_rectangle_})
    connect(tool, &QPushButton::toggled, this, &CalibratePage::choose_tool);
  refine_->setToolTip(tr("Move the tied spots to where all cameras fit them best"));
  QPushButton* import = button("open", tr("Import…"), [this] {
    ask_for_files(this,
                  {tr("Import Pairs"), QFileDialog::ExistingFile,
                   tr("Tables and QGIS points (%1);;All files (*)").arg("*.csv *.txt *.points")},
                  [this, camera = editor_.camera()->id](const QStringList& files) {
                    import_pairs(camera, path_of(files.front()));
                  });
  });
  return panel(column(
      {row({heading(tr("Point pairs")), kStretch, plain_label(tr("Plane")), plane_, draw_outline_,
            clear_outline_, mark_rectangle_, refine_, button_for(actions.align), import, delete_}),
       {new PairTable(editor_), 1}}));
}

void CalibratePage::choose_tool() {
  const bool marks = mark_rectangle_->isChecked();
  const bool outlines = draw_outline_->isChecked() && !marks;
  outline_tool_.reset();
  Tool* tool = &picture_tool_;
  if (outlines) tool = &outline_tool_;
  if (marks) tool = &rectangle_->tool();
  picture_->set_tool(tool);
  if (marks) rectangle_->begin();
  if (marks || outlines) picture_->setFocus();
  rectangle_->setVisible(marks);
  advice_->set_instruction(outlines ? tr("Click the corners of this plane in the picture, then "
                                         "press Enter or click the first corner again.")
                                    : QString());
  advice_->set_silent(marks);
}

void CalibratePage::import_pairs(CameraId camera, const std::filesystem::path& file) {
  const auto import = [this, camera, file](PairImport how) {
    Job& job = Operations::import_pairs(document_, camera, file, how);
    connect(&job, &Job::ended, counterpart_, &CounterpartPane::frame_floor);
  };
  const Calibration& present = document_.scene().camera(camera).calibration;
  if (present.pairs.empty() || present.origin != Calibration::Origin::user) {
    import(PairImport::replace);
    return;
  }
  auto* question = new QMessageBox(
      QMessageBox::Question, tr("Import Pairs"),
      tr("This camera has pairs already. Replace them with the file's, or add the file's to them?"),
      QMessageBox::Cancel, this);
  question->setAttribute(Qt::WA_DeleteOnClose);
  QPushButton* replace = question->addButton(tr("Replace"), QMessageBox::AcceptRole);
  QPushButton* add = question->addButton(tr("Add"), QMessageBox::AcceptRole);
  question->setDefaultButton(replace);
  connect(replace, &QPushButton::clicked, this, [import] { import(PairImport::replace); });
  connect(add, &QPushButton::clicked, this, [import] { import(PairImport::add); });
  question->open();
}

void CalibratePage::show_camera(CameraId camera) {
  cameras_->setCurrentIndex(std::max(0, cameras_->findData(number_of(camera))));
}

void CalibratePage::refresh_cameras() {
  const std::vector<Camera>& cameras = document_.scene().cameras;
  setCurrentIndex(cameras.empty() ? 0 : 1);
  {
    const QSignalBlocker quiet(cameras_);
    const QVariant chosen = cameras_->currentData();
    cameras_->clear();
    for (const Camera& camera : cameras) {
      cameras_->addItem(icon(document_.floor(camera.id).fit ? "check" : "camera"),
                        text_of(camera.name), number_of(camera.id));
    }
    cameras_->setCurrentIndex(std::max(0, cameras_->findData(chosen)));
  }
  choose_camera();
}

void CalibratePage::choose_camera() {
  const std::optional<CameraId> camera =
      cameras_->count() == 0 ? std::nullopt
                             : std::optional(CameraId{cameras_->currentData().toInt()});
  const bool is_another = editor_.camera() == nullptr || editor_.camera()->id != camera;
  editor_.set_camera(camera);
  picture_->set_camera(camera);
  frame_->refresh();
  counterpart_->refresh();
  if (!is_another) return;
  draw_outline_->setChecked(false);
  mark_rectangle_->setChecked(false);
  plane_->setCurrentText(text_of(format_planes({})));
  counterpart_->frame_floor();
}

void CalibratePage::refresh_controls() {
  QStringList planes{text_of(format_planes({}))};
  for (const PointPair& pair : editor_.pairs()) planes << text_of(format_planes(pair.planes));
  planes.removeDuplicates();
  for (const QString& name : planes) {
    const QSignalBlocker quiet(plane_);
    if (plane_->findText(name) < 0) plane_->addItem(name);
  }
  const Camera* camera = editor_.camera();
  draw_outline_->setEnabled(editor_.planes().size() < 2);
  clear_outline_->setVisible(camera != nullptr &&
                             camera->calibration.outlines.contains(
                                 editor_.planes().empty() ? "" : editor_.planes().front()));
  delete_->setEnabled(!editor_.selection().empty());
  const bool may_mark = camera != nullptr && !camera->moving && may_define_floor(document_.scene());
  if (!may_mark) mark_rectangle_->setChecked(false);
  mark_rectangle_->setVisible(may_mark);
  refine_->setVisible(has_ties(document_.scene()));
  picture_->update();
}

void CalibratePage::showEvent(QShowEvent* /*event*/) {
  counterpart_->frame_floor();
}

}  // namespace floortrace::ui
