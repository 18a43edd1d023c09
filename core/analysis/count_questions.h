#pragma once

#include "core/review/questions.h"

namespace floortrace {

// The first questions of the queue whose other answer would change a line's crossings or the number
// of stays in a zone. Each that is near one is tried as an edit, so this is slow.
Queue questions_that_change_counts(Queue queue, const Result& found, const Revision& revision,
                                   const Scene& scene, const AssemblyOptions& assembly,
                                   const Monitor& monitor = {});

}  // namespace floortrace
