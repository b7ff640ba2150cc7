from table_files import experts, read, upper_values


def export(key, *criteria):
    lines = ["sep=;", '"Project Name";"Site"']
    for name in ("P", "Q"):
        lines.append(f'"Participant";"{name}"')
        lines.append('"Alternatives";"N";"S";' if key == "Criterion" else '""')
        for criterion in criteria:
            lines.append(f'"{key}";"{criterion}";"2x2 decision matrix"')
            lines += [';;"1,000";"0,333";', ';;"3,000";"1,000";']
    return "\n".join(lines)


def test_participants_are_experts_even_if_they_answer_alike():
    study = read(export("Criterion", "Cost"))
    assert (study.title, study.names) == ("Site", ("N", "S"))
    assert experts(study) == ["P", "Q"]
    assert upper_values(study) == [1 / 3]


def test_several_criteria_are_a_decision_without_its_goal():
    study = read(export("Criterion", "Cost", "Light"))
    assert [answer.under for answer in study.sessions[1].comparisons] == [("Cost",), ("Light",)]
    assert "does not export the weights" in study.warnings[0]


def test_a_node_is_chosen_by_name_and_its_objects_are_told():
    study = read(export("Node", "Goal", "Cost"), block="cost", objects=("Rent", "Tax"))
    assert study.names == ("Rent", "Tax")
