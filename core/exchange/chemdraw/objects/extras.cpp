#include "exchange/chemdraw/objects/extras.h"

#include <algorithm>

namespace locant::exchange::chemdraw {
namespace {

constexpr int anyCount = 100'000'000;

/// Goes through the members of a value. It takes each from a node, or else notes it down.
class Members {
public:
    explicit Members(const Node* source = nullptr) : source_(source) {}

    void text(std::string_view name, std::string& value) {
        if (!source_) {
            noted.emplace_back(name, value);
        } else if (source_->has(name)) {
            value = (*source_)[name];
        }
    }

    /// A number, a flag or an enumerator.
    template <typename Value>
    void whole(std::string_view name, Value& value, Value most, Value least = {}) {
        if (!source_) {
            noted.emplace_back(name, std::to_string(static_cast<int>(value)));
        } else if (source_->has(name)) {
            value = static_cast<Value>(std::clamp(source_->integer(name), static_cast<int>(least),
                                                  static_cast<int>(most)));
        }
    }

    void count(std::string_view name, std::optional<int>& value, int most) {
        constexpr int none = AtomQuery::asDrawn - 1;
        int number = value.value_or(none);
        whole(name, number, most, none);
        value = number == none ? std::nullopt : std::optional(number);
    }

    void colour(std::string_view name, std::optional<Colour>& value) {
        int packed = value ? value->red << 16 | value->green << 8 | value->blue : -1;
        whole(name, packed, 0xFFFFFF, -1);
        const auto byte = [&](int shift) { return static_cast<std::uint8_t>(packed >> shift); };
        value = packed < 0 ? std::nullopt : std::optional(Colour{byte(16), byte(8), byte(0)});
    }

    /// In hundredths, so that an angle keeps six places.
    void real(std::string_view name, double& value) {
        if (!source_) {
            noted.emplace_back(name, decimal(value * 100));
        } else if (source_->has(name)) {
            value = source_->number(name) / 100;
        }
    }

    std::vector<std::pair<std::string_view, std::string>> noted;

private:
    const Node* source_;
};

void visit(Members& members, Atom& atom) {
    members.whole("LocantElement", atom.element, Element::Og);
    members.whole("LocantRadicals", atom.radicalElectrons, 8);
    members.whole("LocantPlaceholder", atom.placeholder, Placeholder::MultiCentre);
    members.whole("LocantRGroup", atom.rGroupNumber, anyCount);
    AtomMarks marks = *atom.marks;
    members.text("LocantLabel", marks.label);
    members.whole("LocantMap", marks.mapNumber, anyCount);
    members.whole("LocantSpin", marks.spin, Spin::Triplet);
    members.whole("LocantContradicted", marks.stereoContradicted, true);
    members.whole("LocantLonePairs", marks.lonePairs, std::uint8_t{8});
    members.whole("LocantShowsCarbon", marks.showsCarbon, true);
    members.whole("LocantGroup", marks.groupId, anyCount);
    AtomQuery query = *marks.query;
    members.whole("LocantClass", query.atomClass, AtomClass::MetalOrHydrogen);
    members.count("LocantQueryHydrogens", query.hydrogens, 99);
    members.count("LocantSubstituents", query.substituents, 99);
    members.count("LocantRingBonds", query.ringBonds, 99);
    members.whole("LocantTopology", query.topology, Topology::Chain);
    members.text("LocantSmarts", query.smarts);
    marks.query = query;
    atom.marks = marks;
}

void visit(Members& members, Bond& bond) {
    members.whole("LocantOrder", bond.order, BondOrder::Triple);
    members.whole("LocantWedge", bond.wedge, Wedge::Wavy);
    members.whole("LocantUnknown", bond.geometryUnknown, true);
    members.whole("LocantStyle", bond.style, BondStyle::Hydrogen);
    members.whole("LocantContradicted", bond.stereoContradicted, true);
    members.whole("LocantLayer", bond.layer, std::int16_t{INT16_MAX}, std::int16_t{INT16_MIN});
    members.whole("LocantCentre", bond.reactingCentre, std::int8_t{15}, std::int8_t{-1});
    members.whole("LocantClass", bond.query.bondClass, BondClass::DoubleOrAromatic);
}

void visit(Members& members, AtomGroup& group) {
    members.text("LocantLabel", group.label);
    members.whole("LocantSequence", group.sequence, AtomGroup::Sequence::Block);
    members.whole("LocantCharge", group.charge, 999, -999);
    members.text("LocantField", group.fieldName);
    members.colour("LocantColour", group.colour);
}

void visit(Members& members, PageObject& object) {
    members.colour("LocantColour", object.colour);
    members.whole("LocantGroup", object.groupId, anyCount);
    members.real("LocantLineWidth", object.lineWidth);
    if (auto* arrow = object.as<Arrow>()) {
        members.whole("LocantHead", arrow->head, ArrowHead::HalfRight);
        members.whole("LocantArrow", arrow->kind, ArrowKind::Hollow);
    } else if (auto* sign = object.as<Electrons>()) {
        members.real("LocantAngle", sign->angle);
    } else if (auto* text = object.as<TextBlock>()) {
        members.real("LocantWrap", text->wrapWidth);
    } else if (auto* figure = object.as<Figure>()) {
        members.real("LocantAngle", figure->angle);
        members.colour("LocantFill", figure->fill);
    }
}

template <typename Value>
void keepDifferences(Node& node, Value& real, Value& readBack) {
    Members wanted;
    Members got;
    visit(wanted, real);
    visit(got, readBack);
    for (std::size_t at = 0; at < wanted.noted.size(); ++at) {
        if (at >= got.noted.size() || got.noted[at] != wanted.noted[at]) {
            node.set(wanted.noted[at].first, wanted.noted[at].second);
        }
    }
}

template <typename Value>
void takeFrom(const Node& node, Value& value) {
    Members members(&node);
    visit(members, value);
}

} // namespace

void keepExtras(Node& node, Atom real, Atom readBack) {
    keepDifferences(node, real, readBack);
}

void applyExtras(const Node& node, Atom& atom) {
    takeFrom(node, atom);
}

void keepExtras(Node& node, Bond real, Bond readBack) {
    keepDifferences(node, real, readBack);
}

void applyExtras(const Node& node, Bond& bond) {
    takeFrom(node, bond);
}

void keepExtras(Node& node, AtomGroup real, AtomGroup readBack) {
    keepDifferences(node, real, readBack);
}

void applyExtras(const Node& node, AtomGroup& group) {
    takeFrom(node, group);
}

void keepExtras(Node& node, PageObject real, PageObject readBack) {
    keepDifferences(node, real, readBack);
}

void applyExtras(const Node& node, PageObject& object) {
    takeFrom(node, object);
}

} // namespace locant::exchange::chemdraw
