#include "ui/cameras/cameras_page.h"

#include "core/pipeline/moved_footage.h"
#include "ui/cameras/camera_list.h"
#include "ui/cameras/camera_panel.h"
#include "ui/cameras/floor_panel.h"
#include "ui/convert.h"
#include "ui/document/operations.h"
#include "ui/shell/actions.h"
#include "ui/widgets/banner.h"
#include "ui/widgets/invitation.h"
#include "ui/widgets/parts.h"

namespace floortrace::ui {

CamerasPage::CamerasPage(Document& document, const Actions& actions, QWidget* parent)
    : QStackedWidget(parent),
      document_(document),
      actions_(actions),
      advice_(new Banner),
      list_(new CameraList(document)),
      camera_(new CameraPanel(document)),
      floor_(new FloorPanel(document, actions)) {
  addWidget(make_invitation());
  addWidget(panel(column(
      {advice_,
       {splitter("cameras", Qt::Horizontal, {{make_list_panel(), 22}, {camera_, 40}, {floor_, 38}}),
        1}})));
  connect(&document, &Document::scene_changed, this, &CamerasPage::refresh);
  connect(&document, &Document::result_changed, this, &CamerasPage::advise);
  connect(list_, &QListWidget::currentRowChanged, this, &CamerasPage::refresh);
  connect(camera_, &CameraPanel::tool_changed, this, &CamerasPage::advise);
  connect(floor_, &FloorPanel::tool_changed, this, &CamerasPage::advise);
  connect(actions.escape, &QAction::triggered, camera_, &CameraPanel::leave_tool);
  connect(actions.escape, &QAction::triggered, floor_, &FloorPanel::leave_tool);
  refresh();
}

QWidget* CamerasPage::make_invitation() {
  return new Invitation(
      "camera", tr("Drop your videos here"),
      tr("Chapters and a recorder's stamped files become one camera. Whole folders work "
         "too.\nA floor plan or an aerial picture helps, but is not needed."),
      {actions_.add_videos, actions_.add_folder});
}

QWidget* CamerasPage::make_list_panel() {
  QPushButton* remove = button("remove", tr("Remove"), [this] {
    document_.edit(tr("Remove camera"), [chosen = list_->chosen()](Scene& scene) {
      std::erase_if(scene.cameras, [&](const Camera& camera) { return camera.id == chosen; });
    });
  });
  remove->setToolTip(tr("Takes the camera out of the project. Its files stay where they are."));
  return panel(column(
      {row({heading(tr("Cameras")), kStretch, remove}),
       {list_, 1},
       row({button("add", tr("Add Videos…"), [this] { actions_.add_videos->trigger(); }),
            button("open", tr("Add a Folder…"), [this] { actions_.add_folder->trigger(); })})}));
}

void CamerasPage::refresh() {
  const Scene& scene = document_.scene();
  setCurrentIndex(scene.cameras.empty() && !scene.plan ? 0 : 1);
  camera_->set_camera(list_->chosen());
  camera_->setEnabled(!scene.cameras.empty());
  advise();
}

void CamerasPage::advise() {
  using Tone = Banner::Tone;
  const Scene& scene = document_.scene();
  const auto trigger = [](QAction* action) { return [action] { action->trigger(); }; };
  const auto missing = std::ranges::find_if(scene.cameras, missing_part);
  const bool wants_pairs = std::ranges::any_of(scene.cameras, [this](const Camera& each) {
    return !each.moving && !document_.floor(each.id).fit;
  });
  if (const QString instruction = camera_->instruction() + floor_->instruction();
      !instruction.isEmpty()) {
    advice_->say(Tone::hint, instruction, tr("Cancel"), trigger(actions_.escape));
  } else if (missing != scene.cameras.end()) {
    advice_->say(Tone::alarm,
                 tr("%1 is no longer there. Choose a folder to look in, and all that has moved to "
                    "it will be found.")
                     .arg(text_of_path(missing_part(*missing)->path)),
                 tr("Find Footage…"), [this] {
                   ask_for_files(this, {tr("Find Moved Footage"), QFileDialog::Directory},
                                 [this](const QStringList& folders) {
                                   Operations::find_footage(document_, path_of(folders.front()));
                                 });
                 });
  } else if (scene.cameras.empty()) {
    advice_->say(Tone::hint, tr("Add a video for each camera, or drop them on this window."),
                 tr("Add Videos…"), trigger(actions_.add_videos));
  } else if (scene.plan && !scene.plan->has_scale) {
    advice_->say(Tone::caution, tr("The plan needs a scale before positions on it are metres."),
                 tr("Set Scale"), [this] { floor_->begin_measuring(); });
  } else if (wants_pairs) {
    advice_->say(Tone::hint,
                 tr("If the cameras did not start together, set when each starts. Then tell each "
                    "one where the floor is."),
                 tr("Next: Calibrate"), trigger(actions_.page(Page::calibrate)));
  } else if (!document_.is_result_current()) {
    advice_->say(Tone::well, tr("Everything is ready to run."), tr("Run"), trigger(actions_.run));
  } else {
    advice_->say(Tone::well, tr("The result is up to date."), tr("Next: Review"),
                 trigger(actions_.page(Page::review)));
  }
}

}  // namespace floortrace::ui
