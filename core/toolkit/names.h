#pragma once

// Version 1.0 had layout, file formats, matching and the library bridges in this folder and its
// namespace. The headers here only forward to their successors, for programs written against it.

namespace locant {

namespace bridges {}
namespace exchange {}
namespace layout {}
namespace substructure {}

namespace toolkit {
using namespace bridges;
using namespace exchange;
using namespace layout;
using namespace substructure;
} // namespace toolkit

} // namespace locant
