#include "ui/teach/teach_page.h"

#include <QComboBox>
#include <QListWidget>

#include "ui/convert.h"
#include "ui/painting/colours.h"
#include "ui/shell/actions.h"
#include "ui/teach/lesson_panel.h"
#include "ui/widgets/banner.h"
#include "ui/widgets/icons.h"
#include "ui/widgets/invitation.h"
#include "ui/widgets/parts.h"

namespace floortrace::ui {
namespace {

constexpr int kFirstFrames = 12;
constexpr int kMoreFrames = 4;
// A crowd has so many in a few frames.
constexpr std::size_t kEnoughPeople = 150;

}  // namespace

TeachPage::TeachPage(Document& document, const Actions& actions, QWidget* parent)
    : QStackedWidget(parent),
      document_(document),
      actions_(actions),
      marking_(document),
      advice_(new Banner),
      cameras_(new QComboBox),
      picture_(new CameraView(document)),
      tool_(marking_, *picture_),
      place_(plain_label()),
      frames_(new QListWidget),
      finish_(button("check", tr("Everybody Is Marked"), [this] { marking_.finish_frame(); })),
      drop_(button("remove", tr("Drop Frame"), [this] { marking_.drop_frame(); })),
      more_(button("add", tr("More Frames"), [this] { marking_.suggest(kMoreFrames); })),
      lesson_(new LessonPanel(marking_)) {
  addWidget(new Invitation("train", tr("Nothing to teach yet"), tr("Add a camera's video first."),
                           {actions.add_videos}));
  QSplitter* side =
      splitter("teach side", Qt::Vertical, {{make_frames_panel(), 50}, {lesson_, 50}});
  addWidget(panel(column(
      {advice_, {splitter("teach", Qt::Horizontal, {{make_picture_side(), 72}, {side, 28}}), 1}})));
  connect(&document, &Document::scene_changed, this, &TeachPage::list_cameras);
  connect(&document, &Document::result_changed, this, &TeachPage::advise);
  connect(&marking_, &Marking::changed, this, &TeachPage::refresh);
  connect(lesson_, &LessonPanel::training_changed, this, &TeachPage::advise);
  connect(cameras_, &QComboBox::activated, this, &TeachPage::choose_camera);
  connect(frames_, &QListWidget::currentRowChanged, &marking_, &Marking::go_to_place);
  // The keys that mark are the picture's.
  connect(frames_, &QListWidget::clicked, picture_, qOverload<>(&QWidget::setFocus));
  for (QPushButton* each : {finish_, drop_, more_}) each->setFocusPolicy(Qt::TabFocus);
  list_cameras();
  refresh();
}

// Its children outlive the tool.
TeachPage::~TeachPage() {
  picture_->set_tool(nullptr);
}

QWidget* TeachPage::make_picture_side() {
  cameras_->setAccessibleName(tr("Camera to teach"));
  cameras_->setSizeAdjustPolicy(QComboBox::AdjustToContents);
  picture_->use_own_decoders();
  picture_->set_label(true);
  picture_->set_tool(&tool_);
  finish_->setToolTip(tr("Enter"));
  return panel(column(
      {row({cameras_, place_, kStretch, drop_, finish_}),
       {picture_, 1},
       quiet_label(tr("Drag: add a box. Right-click: add one of the usual size. Drag a corner: fit "
                      "it. Click: remove it. Enter: everybody is marked."),
                   true)}));
}

QWidget* TeachPage::make_frames_panel() {
  frames_->setAccessibleName(tr("Frames to mark"));
  more_->setToolTip(tr("Finds the frames in which the detector is least sure."));
  return panel(column({row({heading(tr("Frames")), kStretch, more_}), {frames_, 1}}));
}

void TeachPage::show_camera(CameraId camera) {
  cameras_->setCurrentIndex(std::max(0, cameras_->findData(number_of(camera))));
  choose_camera();
}

void TeachPage::showEvent(QShowEvent* /*event*/) {
  choose_camera();
}

void TeachPage::list_cameras() {
  const QVariant chosen = cameras_->currentData();
  cameras_->clear();
  for (const Camera& camera : document_.scene().cameras) {
    if (camera.footage) cameras_->addItem(text_of(camera.name), number_of(camera.id));
  }
  cameras_->setCurrentIndex(std::max(0, cameras_->findData(chosen)));
  setCurrentIndex(cameras_->count() == 0 ? 0 : 1);
  if (cameras_->currentData() != chosen) choose_camera();
}

void TeachPage::choose_camera() {
  const std::optional<CameraId> camera =
      cameras_->count() == 0 ? std::nullopt
                             : std::optional(CameraId{cameras_->currentData().toInt()});
  picture_->set_camera(camera);
  marking_.set_camera(camera);
  if (!isVisible()) return;
  if (marking_.frames().empty()) marking_.suggest(kFirstFrames);
  picture_->setFocus();
}

void TeachPage::refresh() {
  const std::vector<MarkedFrame>& frames = marking_.frames();
  const MarkedFrame* current = marking_.current();
  const QSignalBlocker quiet(frames_);
  while (frames_->count() > std::ssize(frames)) delete frames_->takeItem(frames_->count() - 1);
  while (frames_->count() < std::ssize(frames)) frames_->addItem(QString());
  const QIcon done = icon("check", kWell);
  const QIcon to_do = icon("box");
  for (int i = 0; i < frames_->count(); ++i) {
    const QString text =
        frames[i].is_complete ? tr("Frame %1, people: %L2") : tr("Frame %1, so far: %L2");
    frames_->item(i)->setText(text.arg(frames[i].frame + 1).arg(frames[i].people.size()));
    frames_->item(i)->setIcon(frames[i].is_complete ? done : to_do);
  }
  frames_->setCurrentRow(marking_.current_place());
  place_->setText(
      current == nullptr
          ? QString()
          : tr("Frame %L1 of %L2").arg(marking_.current_place() + 1).arg(frames.size()));
  finish_->setEnabled(current != nullptr && !current->is_complete);
  drop_->setEnabled(current != nullptr);
  more_->setEnabled(!marking_.is_suggesting());
  picture_->show_frame(current == nullptr ? 0 : current->frame);
  picture_->update();
  advise();
}

void TeachPage::advise() {
  using Tone = Banner::Tone;
  const Camera* camera = marking_.camera();
  if (camera == nullptr) return;
  std::size_t people = 0;
  bool has_news = false;
  for (const MarkedFrame& each : camera->marks) {
    if (!each.is_complete) continue;
    people += each.people.size();
    has_news =
        has_news || !camera->taught || std::ranges::count(camera->taught->frames, each.frame) == 0;
  }
  const bool are_all_marked = std::ranges::all_of(marking_.frames(), &MarkedFrame::is_complete);
  if (lesson_->is_training()) {
    advice_->say(Tone::hint, tr("It is learning. You can go on marking meanwhile."));
  } else if (marking_.frames().empty()) {
    advice_->say(Tone::hint, marking_.is_suggesting()
                                 ? tr("Looking for the frames that would teach most…")
                                 : tr("Press More Frames to begin."));
  } else if (camera->taught && !has_news) {
    advice_->say(
        Tone::well,
        tr("The camera is taught. If it still misses people, mark more frames and train again."),
        document_.is_result_current() ? QString() : tr("Run"), [this] { actions_.run->trigger(); });
  } else if (what_marks_lack(*camera).empty() && (are_all_marked || people >= kEnoughPeople)) {
    advice_->say(Tone::well, tr("That is enough to train on."), tr("Train Now"),
                 [this] { lesson_->train(); });
  } else {
    advice_->say(Tone::hint,
                 tr("Box everybody in the frame, whole, and remove the boxes that are on nobody. "
                    "Leave out reflections and shadows. Then press Enter."));
  }
}

}  // namespace floortrace::ui
