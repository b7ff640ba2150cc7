"""The paper's two experiments, and our average-case trials."""
