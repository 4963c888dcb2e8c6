package org.cytoscape.view.presentation.annotations;

public interface TextAnnotation extends Annotation {}
