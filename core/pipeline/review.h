#pragma once

#include <string>

#include "core/base/monitor.h"
#include "core/pipeline/options.h"
#include "core/review/edits.h"
#include "core/review/questions.h"

namespace floortrace {

AssemblyOptions assembly_of(const Options& options);

// A notice for the corrections that the revision could not obey, if there are any.
void report_unheeded(const Revision& revision, const Monitor& monitor);

// A project's last run with its corrections obeyed, for the commands. Nothing is saved from here.
class Review {
 public:
  // Throws FileError if there is no result, or it is of cameras that have been removed.
  explicit Review(const Project& project);
  // Also throws FileError if the project has changed since its result was made.
  static Review of_current(const Project& project);
  Review(Result found, Scene scene, const Options& options);

  const Scene& scene() const { return scene_; }
  const Revision& revision() const { return revision_; }
  Queue queue() const { return open_questions(revision_, scene_); }

  // Only what would change a count. Throws Error if there is no line and no zone.
  Queue queue_for_counts() const;
  Editor editor(EditPermissions permissions = {}) const {
    return {found_, revision_, scene_, assembly_, std::move(permissions)};
  }
  // Adopts a scene that the editor returned, and revises the result for it.
  void adopt(Scene scene);
  // Answers a question, even one that has been answered or settled since it was asked. Throws
  // Refusal, and Error for an unknown id. Boxes that would be briefly doubled are dropped, with a
  // notice. A notice also says why, if "same" leaves two people.
  void answer(const std::string& id, Fact fact, const Monitor& monitor = {});
  void answer(const Question& question, Fact fact, const Monitor& monitor = {});

 private:
  Result found_;
  Scene scene_;
  AssemblyOptions assembly_;
  Revision revision_;
};

// One line of `floortrace review`.
std::string json_of(const Question& question, bool is_safe_to_stop, const Scene& scene);

}  // namespace floortrace
