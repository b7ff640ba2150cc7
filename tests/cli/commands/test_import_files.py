from support import run, run_json, write


def test_import_adds_sessions_and_never_overwrites_one():
    write("p.csv", ",A,B\nA,1,3\nB,,1\n")
    write("q.csv", ",b,a\nb,1,3\na,,1\n")
    write("other_objects.csv", ",A,Bee\nA,1,3\nBee,,1\n")

    assert run("import", "p.csv", "--into", "s").exit_code == 0
    assert run("import", "q.csv", "--into", "s").exit_code == 0
    assert run("import", "p.csv", "--into", "s").exit_code == 1
    assert run("import", "other_objects.csv", "--into", "s").exit_code == 1

    assert run_json("aggregate", "s")["group"]["ordinary"] == [0.5, 0.5]
    assert run_json("aggregate", "p.csv", "q.csv")["group"]["ordinary"] == [0.5, 0.5]
