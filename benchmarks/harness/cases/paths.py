"""Three path queries on the social graph, beside Jena loading the file and answering."""
from .. import programs
from ..plan import OUTPUT, Entry, Plan, Ratio
from ..verify import paths as answers
from ..verify.paths import BASE

# For each query: its RDFPath, Jena's arguments, and its answer from the table of people.
QUERIES = {
    "two filtered steps": (
        "Person0 :: knows [age = min(30)] > knows [country = equals('DE')]",
        [f"""PREFIX : <{BASE}>
             SELECT (:Person0 AS ?start) (:knows AS ?first) ?near (:knows AS ?second) ?far {{
               :Person0 :knows ?near . ?near :age ?age . FILTER (?age >= 30)
               ?near :knows ?far . ?far :country 'DE' }}"""],
        answers.friends_of_friends),
    "depth-6 search": (
        "Person0 :: knows (*6).count()",
        [f"{BASE}Person0", f"{BASE}knows", "6"],
        lambda people: answers.within(people, 6)),
    "count": (
        "* :: knows [country = equals('DE')] > worksFor.count()",
        [f"""PREFIX : <{BASE}>
             SELECT (COUNT(*) AS ?paths) {{
               ?friend :country 'DE' ; :worksFor ?employer . ?anyone :knows ?friend }}"""],
        answers.employers_of_german_friends),
}


def entries(inputs):
    file = inputs.social()
    return [Entry(label, programs.girank("path", query, file), file,
                  answers.matches(answer(inputs.people())))
            for label, (query, _, answer) in QUERIES.items()]


def twenty(people):
    """Queries of all three kinds, each with its answer. All but the count have their own start."""
    count, _, answer = QUERIES["count"]
    return [
        *((f"Person{start} :: knows [age = min({20 + start})] > knows [country = equals('DE')]",
           answers.friends_of_friends(people, start, 20 + start)) for start in range(14)),
        *((f"Person{start} :: knows (*6).count()", answers.within(people, 6, start))
          for start in range(14, 19)),
        (count, answer(people))]


def plan(inputs):
    both, targets = [], []
    for own in entries(inputs):
        command = programs.java("peers.JenaPaths", own.input, OUTPUT, *QUERIES[own.label][1])
        peer = Entry(f"{own.label} in Jena", command, own.input, own.check, "jena", slow=True)
        both += [own, peer]
        targets.append(Ratio(own.label, peer.label, 0.5))
    return Plan(both, targets)
